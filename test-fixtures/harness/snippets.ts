import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { GeneratedFile } from "@fixity/core";
import { fixturePath } from "./files.ts";
import { moduleFromFile } from "./modules.ts";

// The code blocks of the docs. A line that ends in `// → text` must print that text, and one that ends in
// `// throws: text` must throw with that message.

export const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "examples/rigid-bodies/README.md",
  ...readdirSync(fixturePath("../docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** Its blocks are whole files and commands, which full/tutorial.test.ts follows in order. */
export const tutorial = "docs/tutorial.md";

export const textOfPage = (page: string) => readFileSync(fixturePath("..", page), "utf8");

export interface Snippet {
  readonly page: string;
  /** Unique, and valid as a class name. */
  readonly name: string;
  readonly code: string;
  /** The example config that the page last linked to. */
  readonly config: string | undefined;
}

export function snippetsIn(language: string): Snippet[] {
  const withSnippets = pages.filter((page) => page !== tutorial);
  return withSnippets.flatMap((page) => {
    const text = textOfPage(page);
    return Array.from(
      text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")),
      ({ 1: code = "", index }) => ({
        page,
        name: `${basename(page, ".md").replaceAll("-", "_")}_line${text.slice(0, index).split("\n").length}`,
        code,
        config: text
          .slice(0, index)
          .match(/example-configs\/[\w-]+\.(json|gddl)(?=\))/g)
          ?.at(-1),
      }),
    );
  });
}

/** Those that use a generated module, which they name by a link above them. */
export const programsIn = (language: string) =>
  snippetsIn(language).flatMap(({ config, ...snippet }) =>
    config === undefined ? [] : [{ ...snippet, module: moduleFromFile(`../${config}`) }],
  );

type Assertion = (expression: string, literal: string) => string;

/** Turns each promise of a printed text, or of an exception's message, into an assertion. */
export function withAssertions(code: string, assertText: Assertion, assertMessage: Assertion): string {
  const throwing = code.replace(/^(.*?);? \/\/ throws: (.*)$/gm, (_, expression, message) =>
    assertMessage(expression, JSON.stringify(message)),
  );
  return throwing.replace(
    /^(?:((?:val|const) (\w+) = .*?)|(.*?));? \/\/ → (.*)$/gm,
    (_, declaration, name, expression, text) =>
      [
        ...(declaration === undefined ? [] : [`${declaration};`]),
        assertText(name ?? expression, JSON.stringify(text)),
      ].join("\n"),
  );
}

const kotlinText: Assertion = (expression, literal) => `assertEquals(${literal}, listOf(${expression}).joinToString())`;
const kotlinMessage: Assertion = (expression, literal) =>
  `assertEquals(${literal}, runCatching { ${expression} }.exceptionOrNull()?.message)`;

/** Lines that do not compile are left out here. kotlin/wrong has their like. */
export function kotlinSnippetTests(): GeneratedFile[] {
  return programsIn("kotlin").map(({ name, code, module }) => ({
    path: `src/test/kotlin/snippets/${name}.kt`,
    text: `package snippets

import ${module.packageName}.*
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.minutes
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class Test_${name} {
	@Test
	fun prints() {
${withAssertions(code.replace(/^.* \/\/ does not compile$/gm, ""), kotlinText, kotlinMessage)}
	}
}
`,
  }));
}
