import { assertConformance, checksOf, type Driver, decodeAnswer, encodeVector, vectorsOf } from "@fixity/conformance";
import * as core from "@fixity/core";
import kotlin, { type KotlinOptions, kotlinEmitter } from "@fixity/emitter-kotlin";
import typescript, { typescriptEmitter } from "@fixity/emitter-typescript";

const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("A look-up found nothing.");
  return value;
}

const text = `{
  moduleName = "units",
  packageName = "example.units",
  numbers = [{ className = "Fixed", internalType = "Int", oneValue = 1000 }],
  displacements = [{ className = "Displacement", number = "Fixed" }],
}`;
const module = present(core.loadConfig(text, { file: "units.gddl" }).modules[0]);
show(
  module.name,
  module.packageName,
  module.classes.map(({ name, category }) => `${category} ${name}`),
);

const { diagnostics } = core.loadConfig(text.replace('"Int"', '"Itn"'), { file: "units.gddl" });
const { file, span, code, path } = present(diagnostics[0]);
show(core.hasErrors(diagnostics), file, span?.line, span?.column, code, path);

const speed = present(core.findKind("speed"));
const ratio = present(core.findUnit(speed, "miles per hour")).size.over(present(core.findUnit(speed, "km/h")).size);
show(
  ratio,
  ratio.toNumber(),
  core.describeDimension(speed.dimension),
  new core.Rational(6n, 4n).plus(ratio.toRational()),
);

const fixed = present(module.classes[0]);
const times = present(core.operationsOf(fixed).find(({ id }) => id === "Fixed.times(Fixed, Fixed)"));
for (const operands of [
  [1500n, 2500n],
  [2_000_000_000n, 2000n],
]) {
  const outcome = core.evaluatePlan(times.plan, operands);
  show(times.form, times.plan.output.name, "value" in outcome ? core.textOf(fixed, outcome.value) : outcome.failure);
}

const sum = core.infix(core.atom("a"), "+", core.call("f", core.atom("b")), 1);
show(
  core.prefix("-", sum).text,
  core.groupDigits("1000000"),
  core.camelCase("nautical mile"),
  core.docComment("A doc."),
);

const options: KotlinOptions = { platform: "common", serialization: false };
const runs = [
  core.runEmitter(kotlinEmitter, module, { tests: false, options }),
  core.runEmitter(typescriptEmitter, module),
];
for (const { files, diagnostics } of runs)
  show(
    files.some(({ text }) => text.includes("class Fixed")),
    diagnostics.length,
  );
show(kotlin.name, typescript.name);

// A released driver knows only these subjects, so it must meet no others unless it asks.
const vectors = vectorsOf(module, { seed: "tool", casesPerCheck: 2 });
for (const checks of [checksOf(module), vectors.map(({ check }) => check)]) {
  show([...new Set(checks.map(({ subject }) => subject))].sort());
}
const check = present(checksOf(module).find(({ id }) => id === times.id));
const line = encodeVector({ check, operands: [-250n, 0.5], expected: { value: 0n } });
show(
  line.replace(`${check.index} `, "<index> "),
  ["-125", "x3fe0000000000000", '"1.5m', "!fixedPoint"].map((line) => Object.entries(decodeAnswer(line))),
);

const right: Driver = (vectors) => vectors.map(({ expected }) => expected);
const wrong: Driver = (vectors) => vectors.map(() => ({ failure: "wrong" }));
for (const driver of [right, wrong]) {
  show(
    await assertConformance(module, driver, { casesPerCheck: 2 }).then(
      (cases) => cases > 0,
      () => "refused",
    ),
  );
}
