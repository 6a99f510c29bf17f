import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { fixturePath, writeFiles } from "../harness/files.ts";
import { run } from "../harness/processes.ts";
import { textOfPage, tutorial } from "../harness/snippets.ts";

// Follows the page as a reader does. An `sh` block is run, and a `text` block after it is what that prints. Any other
// block is a file, whose path ends the paragraph before it.

interface Block {
  readonly language: string;
  readonly code: string;
  /** The paragraph before it, on one line. */
  readonly lead: string;
}

function blocksOf(page: string): Block[] {
  return Array.from(page.matchAll(/^```(\w*)\n(.*?)^```/gms), ({ 1: language = "", 2: code = "", index }) => ({
    language,
    code,
    lead: (page.slice(0, index).trimEnd().split("\n\n").at(-1) ?? "").replaceAll("\n", " "),
  }));
}

/** Matches the whole of an output, in which `…` stands for anything. */
function patternOf(shown: string): RegExp {
  const parts = shown.trim().split(/\s*…\s*/);
  return new RegExp(`^${parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join(".*")}$`, "s");
}

test("each step of the tutorial does what the page says, from an empty folder", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "fixity-tutorial-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const blocks = blocksOf(textOfPage(tutorial));
  const printed: string[] = [];

  for (const [index, { language, code, lead }] of blocks.entries()) {
    if (language === "sh") {
      const { status, stdout, stderr } = await run("sh", ["-ec", code], { cwd, env: { FIXITY: fixturePath("..") } });
      const output = stripVTControlCharacters(stdout + stderr).trim();
      expect(status === 0 ? "succeeds" : "fails", `${code}\n${output}`).toBe(
        /\bfails\b/.test(lead) ? "fails" : "succeeds",
      );
      printed.push(output);
    } else if (language === "text") {
      expect(blocks[index - 1]?.language, `No command prints:\n${code}`).toBe("sh");
      expect(printed.at(-1)).toMatch(patternOf(code));
    } else {
      const path = /`([^`]+)`:$/.exec(lead)?.[1];
      if (path === undefined) throw new Error(`No path ends this paragraph: ${lead}`);
      writeFiles(cwd, [{ path, text: code }]);
    }
  }

  // The page's two main claims, so that an edit cannot drop them unseen.
  const landings = printed.filter((output) => output.startsWith("Lands after"));
  expect(landings).toEqual([landings[0], landings[0]]);
  expect(printed.filter((output) => /mistake\.ts.*'Speed'.*'Length'/.test(output))).toHaveLength(1);
  expect(printed.filter((output) => /Mistake\.kt.*'Speed'.*'Length'/.test(output))).toHaveLength(1);
});
