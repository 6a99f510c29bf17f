import { calendarScaleOf, type InstantClass } from "../model/instants.ts";
import { textDescriptions } from "../model/text-descriptions.ts";
import { doing, giving } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import type { Member } from "./program.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { amountTextOf, textMembersOf } from "./text-members.ts";
import { plainTypes, type Type } from "./types.ts";

/** A helper that takes the `operands`, and then where seconds since 1970 lie among the raw values. */
function onCalendar(owner: InstantClass, method: string, type: Type, operands: readonly Term[]): Term {
  const { size, zero } = calendarScaleOf(owner);
  const scale = [size, zero].map((each) => terms.text(`${each}`));
  return { term: "notation", type, owner, method, isHelper: true, operands: [...operands, ...scale] };
}

/** Its `toString` and its `parse` know ISO 8601. The rest is as for any point. */
export function instantTextMembersOf(owner: InstantClass, hasText: boolean): Member[] {
  const [self, text] = [terms.parameter(0, owner), terms.local("text", plainTypes.text)];
  const toText: Member = {
    ...methodOf(owner, "toString", plainTypes.text),
    doc: textDescriptions.instant.toText,
    body: () =>
      doing(
        { statement: "define", name: "text", value: onCalendar(owner, "instantToText", text.type, [self]) },
        {
          statement: "if",
          condition: terms.binary(text, "notEqual", terms.text("")),
          statements: [terms.returning(text)],
        },
        terms.returning(amountTextOf(owner, [self, terms.entry(owner.kind, owner.displayUnit)])),
      ),
  };
  const withCalendar = (member: Member): Member => {
    const read = onCalendar(owner, "parseInstant", owner, terms.parametersOf(member.parameters));
    return member.name === "parse" ? { ...member, body: () => giving(read) } : member;
  };
  return [
    toText,
    ...(hasText ? textMembersOf(owner, owner, ["value"], textDescriptions.instant).map(withCalendar) : []),
  ];
}
