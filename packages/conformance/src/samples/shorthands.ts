import type { Scalar } from "@fixity/core";
import { type Case, type Chain, unreadable } from "../calls/call.ts";
import { classIn, type Sample } from "./names.ts";

/** That each text is read as this raw value. */
export const reads = (Class: Chain, raw: Scalar, ...texts: string[]): Case[] =>
  texts.map((text) => [Class.parse(text).raw(), raw]);

/** That an uncertain class reads each text as these two raw values. */
export const measures = (Class: Chain, value: number, uncertainty: number, ...texts: string[]): Case[] =>
  texts.flatMap((text): Case[] => [
    [Class.parse(text).value().raw(), value],
    [Class.parse(text).standardUncertainty().raw(), uncertainty],
  ]);

/** That for each text, `parse` throws with this reason and `parseOrNull` gives null. */
export const refuses = (sample: Sample, className: string, reason: string, ...texts: string[]): Case[] =>
  texts.flatMap((text) => [
    [classIn(sample, className).parse(text), unreadable(text, className, reason)],
    [classIn(sample, className).parseOrNull(text), null],
  ]);
