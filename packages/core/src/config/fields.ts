import * as z from "zod/mini";
import type { DiagnosticCode } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { decimalToRational, parseDecimal, wholeDigitCount } from "../numeric/decimal.ts";

/** What a field's own check attaches to a zod issue. */
export interface IssueDetails {
  readonly code: DiagnosticCode;
  readonly hint?: string;
}

const comparable = (text: string): string => text.replace(/[\s_]/g, "").toLowerCase();

/** One of the keys of `meanings`, in any letter case and with any spacing, read as what it means. */
export function choice<Meaning>(meanings: Readonly<Record<string, Meaning>>): z.ZodMiniType<Meaning> {
  const names = Object.keys(meanings);
  const byComparable = new Map(names.map((name) => [comparable(name), name]));
  const canonical = (value: unknown): unknown =>
    typeof value === "object" ? value : (byComparable.get(comparable(`${value}`)) ?? value);
  return z.pipe(
    z.pipe(z.transform(canonical), z.enum(names)),
    z.transform((name) => meanings[name] as Meaning),
  );
}

export const flag: z.ZodMiniType<boolean> = choice({ true: true, false: false });

// Longer than any 64-bit integer, and short enough that a huge exponent is never multiplied out.
const mostWholeDigits = 40;

/** An integer of any size, written as a number or as text, with or without an exponent. */
export const wholeNumber: z.ZodMiniType<bigint> = z.pipe(
  z.union([z.number(), z.string()], "a whole number"),
  z.transform((value, context) => {
    const decimal = parseDecimal(`${value}`.trim());
    const refuse = (code: DiagnosticCode, message: string): never => {
      context.issues.push({ code: "custom", input: value, message, params: { code } satisfies IssueDetails });
      return z.NEVER;
    };
    if (decimal === undefined || decimal.exponent < 0) {
      return refuse("wrong-type", `${quote(`${value}`)} is not a whole number.`);
    }
    if (wholeDigitCount(decimal) > mostWholeDigits) {
      return refuse("out-of-range", `${quote(`${value}`)} is far too large for any integer type.`);
    }
    return decimalToRational(decimal).numerator;
  }),
);

// Leaves room for the rest of a file name, such as `TestUncertain`, within the 255 bytes that file systems allow.
const longestName = 200;

// Valid wherever a name is. Trying it first saves building a pattern over all of Unicode, which takes milliseconds.
const plainName = /^(?![eE]\d)[A-Za-z][A-Za-z\d]*$/;

function name(what: string, isValid: (text: string) => boolean, hint: string): z.ZodMiniType<string> {
  const byteLength = (text: string): number => encodeURIComponent(text).replace(/%../g, "x").length;
  return z.string().check(
    z.refine(
      (text) =>
        text.length <= longestName && (plainName.test(text) || isValid(text)) && byteLength(text) <= longestName,
      {
        error: ({ input }) => `${quote(`${input}`)} is not a valid ${what}.`,
        params: { code: "bad-name", hint: `${hint} It may take ${longestName} bytes at most.` } satisfies IssueDetails,
      },
    ),
  );
}

const identifier = String.raw`(?=_*[\p{L}\d])[\p{L}_][\p{L}\d_]*`;

export const className: z.ZodMiniType<string> = name(
  "class name",
  (text) => new RegExp(`^${identifier}$`, "u").test(text),
  "Use letters, digits and underscores, and do not start with a digit.",
);

export const packageName: z.ZodMiniType<string> = name(
  "package name",
  (text) => new RegExp(`^${identifier}(\\.${identifier})*$`, "u").test(text),
  "Join names with dots, as in `game.units`. Each has letters, digits and underscores, and no digit at its start.",
);

export const moduleName: z.ZodMiniType<string> = name(
  "module name",
  (text) => /^(?!\s)[^<>:"/\\|?*\p{Cc}\p{Cs}]+(?<![.\s])$/u.test(text),
  'It names one folder, so it has none of `< > : " / \\ | ? *`, and does not end in a dot or a space.',
);

export const extensionName: z.ZodMiniType<string> = name(
  "extension",
  (text) => new RegExp(`^(?!.*[^\\0-\\uFFFF])${identifier}$`, "u").test(text),
  "Use letters, digits and underscores, and do not start with a digit.",
);

const isUnitWords = (text: string): boolean =>
  /^(?!.*[^\0-\uFFFF]) *\p{L}[\p{L}\d]*(?:(?:-|[ _]+)[\p{L}\d]+)* *$/u.test(text);

// Changing the case of a few letters, such as `ǰ`, splits off an accent.
const isWordsInAnyCase = (text: string): boolean => [text, text.toUpperCase(), text.toLowerCase()].every(isUnitWords);

/** Pasted text may have its accents apart from their letters, and spaces that do not break. */
export const withPlainSpelling = (text: string): string => text.normalize("NFC").replace(/[\u00A0\u202F]/g, " ");

export const constantName: z.ZodMiniType<string> = name(
  "name of a constant",
  (text) => isWordsInAnyCase(withPlainSpelling(text)),
  "A class has it in upper snake case, so it starts with a letter, and has only letters, digits, spaces and hyphens.",
);

export const unitName: z.ZodMiniType<string> = name(
  "unit name",
  isWordsInAnyCase,
  "Constants and functions are named after it, so it starts with a letter, and has only letters, digits, spaces and hyphens. Other characters can go in `symbol`.",
);

export const unitSymbol: z.ZodMiniType<string> = name(
  "symbol",
  (text) => /^(?![\d\s.,+\-−±]|[eE][+-]?\d)[^\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]+(?<!\s)$/u.test(text),
  "It follows a number in text, so it cannot start like one or with a space, and it has no control characters.",
);
