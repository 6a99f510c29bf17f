import type { Kind } from "../catalog/kind.ts";
import type { Unit } from "../catalog/unit.ts";
import type { ArrayStep } from "../model/array-steps.ts";
import type { JointOperation } from "../model/joint-operation.ts";
import type { Constant, Module, Operation, Shortcut, TupleClass, ValueClass } from "../model/model.ts";
import type { Rational } from "../numeric/rational.ts";
import type { JointPlan } from "../plan/joint-plan.ts";
import type { Condition, Plan } from "../plan/plan.ts";
import type { Data, DataRecord } from "./data.ts";
import type { Statement, Term } from "./terms.ts";
import type { ClassType, CompositeType, DynamicType, GeneratorType, Parameter, Type } from "./types.ts";

/**
 * How a member is offered:
 * - `operator`: `plus`, `minus`, `times`, `div`, `rem`, `unaryMinus` or `compareTo`. Its class is one of the operands.
 * - `method` and `property`: belongs to its first parameter.
 * - `function`: a mathematical function of its parameters, as `abs` and `min` are.
 * - `factory` and `constant`: belongs to the class itself, as `from` and `ZERO` do.
 * - `extension`: turns its one parameter, a plain number, into the class, as the `km` of `20.km` does.
 * - `sum`: adds up elements, both of the class's array and of the language's collections.
 */
export type Role = "operator" | "method" | "property" | "function" | "factory" | "constant" | "extension" | "sum";

/** All that it takes to call a member. */
export interface Callee {
  readonly owner: ClassType;
  readonly role: Role;
  readonly name: string;
  /** Where it belongs to a value, that is the first. */
  readonly parameters: readonly Parameter[];
  readonly result: Type;
  /** Set if only generated code calls it. */
  readonly isInternal?: boolean;
  /** Set if another overload takes the same numbers in 64 bits. A language without narrow types leaves it out. */
  readonly hasWiderTwin?: boolean;
}

/** A plan with all that surrounds it. */
export interface PlanBody {
  readonly body: "plan";
  readonly plan: JointPlan;
  /** The plan's operands. */
  readonly inputs: readonly Term[];
  /** Defines the locals among the `inputs`. */
  readonly prelude?: readonly Statement[];
  /** What to throw for operands that the plan cannot take. */
  readonly refusal?: { readonly when: Condition; readonly error: Term } | undefined;
  /** Set if the member returns its one result as a truth value. */
  readonly givesTruth?: boolean | undefined;
  /** What the member returns, from the plan's raw results. */
  result(raws: readonly Term[]): Term;
  /** The `FixedPointException` to throw. A `suspect` that is NaN is the cause. */
  failure(suspect: Term | undefined): Term;
}

/** Emitters need not read these: `statementsOf` turns any of them into statements. */
export type Body =
  | PlanBody
  | { readonly body: "statements"; readonly statements: readonly Statement[] }
  | { readonly body: "byUnit"; readonly unit: Term; readonly cases: readonly (readonly [unit: Term, body: Body])[] }
  /** The plan's one operand is the total of the raw values. */
  | { readonly body: "sum"; readonly owner: ValueClass; readonly plan: Plan; readonly failure: Term };

export interface Member extends Callee {
  readonly doc?: string | undefined;
  /** Set if the run-time class that its class extends declares it. */
  readonly overrides?: boolean;
  /** Set if it throws the language's own exception for a text that cannot be read, which its doc should name. */
  readonly refusesText?: boolean;
  /** What it computes, for those who check it. A member that takes a unit has an operation for each. */
  readonly operations?: readonly Operation[];
  /** The same where it takes or gives a tuple, or changes an array of them. */
  readonly joint?: JointOperation;
  readonly step?: ArrayStep;
  /** The config key that asks for it, where it computes no operation. */
  readonly key?: "binary" | "random";
  readonly constant?: Constant;
  /** A call of another member that gives the same result, and can stand in for the body. */
  readonly shortcut?: { readonly via: Shortcut["via"]; readonly call: Term } | undefined;
  /** Built when asked, since a member with a shortcut may never need its plan. */
  body(): Body;
}

/** What a run-time object needs to know to write a class, and unless `text` is off, to read it. */
export interface NotationTable {
  /** The run-time class of that object. */
  readonly runtimeClass: string;
  /** How raw values are held: the run-time class that converts them, and its settings. */
  readonly codec: DataRecord;
  /** One for each entry of the enum, in order. A number class has one, without a unit. */
  readonly rows: readonly { readonly unit: Unit | undefined; readonly record: DataRecord }[];
  readonly settings: Readonly<Record<string, Data>>;
  /** Further settings, each of which is a list of records. */
  readonly lists?: Readonly<Record<string, readonly DataRecord[]>>;
  /** The unit of messages, for a target that writes those without the table. Its size and zero count raw values. */
  readonly shown: { readonly suffix: string; readonly size: Rational; readonly zero?: Rational | undefined };
}

interface DeclaredType {
  /** The paragraphs of its doc comment. Code is in backticks. */
  readonly doc: readonly string[];
  /** In the order in which a reader looks for them: operators, functions, conversions, text, factories, internals. */
  readonly members: readonly Member[];
}

/** A class of one raw value. It has an array type, and is equal to another by that value. */
export interface ValueDeclaration extends DeclaredType {
  readonly declares: "value";
  readonly type: ValueClass;
  /** Those of its array, beyond what every array has. */
  readonly arrayMembers: readonly Member[];
  /** `raw`, or the `value` that holds the raw value. */
  readonly field: Parameter & { readonly doc: string };
  /** Gives a value with all its digits. It is among the members only where a message needs it. */
  readonly exactText: Member | undefined;
  readonly notation: NotationTable;
}

export interface CompositeDeclaration extends DeclaredType {
  readonly declares: "composite";
  readonly type: CompositeType;
  /** What its constructor refuses. The terms read the fields as parameters. */
  readonly refusal: { readonly when: Term; readonly message: Term } | undefined;
  /**
   * Set if it extends the run-time class `CorrelatedValue`, which holds its fields. It is then also constructed from a
   * value and a `spread`. The `step` is what a raw value of 1 stands for, in coherent SI units.
   */
  readonly correlation?: { readonly step: number };
  readonly exactText: Member;
  /** The run-time class that writes it, through the notations of its fields' classes, or else through a table of its own. */
  readonly notation: { readonly runtimeClass: string; readonly through: ValueClass | NotationTable };
}

/** A vector, a rotation or a complex value. It is equal to another by its components. */
export interface TupleDeclaration extends DeclaredType {
  readonly declares: "tuple";
  readonly type: TupleClass;
  /** All that its array has, apart from its constructors, its size and iteration. */
  readonly arrayMembers: readonly Member[];
  /** It is always among the members. */
  readonly exactText: Member;
  /** The run-time class that formats and reads it. That of a complex value also takes its factory from polar form. */
  readonly notation: { readonly runtimeClass: string; readonly ofPolar?: Callee | undefined };
}

/** Each target writes this class by hand, since it works on the bits of words, and changes. */
export interface GeneratorDeclaration {
  readonly type: GeneratorType;
  /** Those that other classes and the tests call. */
  readonly members: Readonly<
    Record<"nextInt" | "nextIntIn" | "nextBoolean" | "nextBetween" | "nextWideBetween", Callee>
  >;
}

/** Each target writes this class by hand, since it works on texts and on fractions of any size. */
export interface DynamicDeclaration {
  readonly type: DynamicType;
  readonly members: readonly Callee[];
  /** Each base dimension, with a spelling of its coherent unit, and one of its unit among the centimeter and the gram. */
  readonly bases: readonly { readonly name: string; readonly unit: string; readonly cgsUnit: string }[];
  readonly everydayUnits: readonly DataRecord[];
  readonly derivedUnits: readonly string[];
  readonly phrases: readonly DataRecord[];
  readonly groupedUnits: readonly (readonly string[])[];
  readonly kinds: readonly {
    readonly key: string;
    readonly powers: readonly (readonly [base: string, exponent: number])[];
    readonly units: readonly DataRecord[];
  }[];
}

export interface EnumDeclaration {
  readonly kind: Kind;
  readonly doc: string;
}

/** The forms in which a module's classes are stored. */
export interface Formats {
  readonly hasText: boolean;
  readonly hasBytes: boolean;
}

export type Declaration = ValueDeclaration | CompositeDeclaration | TupleDeclaration;

/** All that a module's generated code holds, in no language. */
export interface Program {
  readonly module: Module;
  readonly declarations: readonly Declaration[];
  readonly enums: readonly EnumDeclaration[];
  readonly dynamic: DynamicDeclaration | undefined;
  /** Its twin on exact fractions, which has the same tables. */
  readonly precise: DynamicDeclaration | undefined;
  readonly generator: GeneratorDeclaration | undefined;
  /** Whether classes have `parse`, `format` and JSON. */
  readonly hasText: boolean;
  readonly usesDurations: boolean;
  /** The tables that the readers of all classes share. One that no class needs is empty. */
  readonly sharedTables: Readonly<
    Record<"siPrefixes" | "binaryPrefixes" | "factors" | "constants", readonly DataRecord[]>
  >;
}
