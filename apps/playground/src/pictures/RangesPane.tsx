import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { ModulePicker } from "../generation/ModulePicker.tsx";
import type { ClassFacts, Output } from "../generation/protocol.ts";
import { WithOutput } from "../generation/WithOutput.tsx";
import { counted } from "../wording.ts";
import { type Axis, axisOf, extentText, percentOf, type Range, shortText, spanOf, tenToThe } from "./scale.ts";

const mostRows = 200;

/** By class, where the user chose another unit than its display unit. */
const chosenUnits = signal<ReadonlyMap<string, string>>(new Map());

interface Row {
  readonly facts: ClassFacts;
  readonly range: Range;
}

function rowOf(facts: ClassFacts): Row[] {
  const inUnit = (name: string | undefined): Range | undefined => facts.ranges.find(({ unit }) => unit === name);
  const range = inUnit(chosenUnits.value.get(facts.name)) ?? inUnit(facts.displayUnit) ?? facts.ranges[0];
  return range === undefined ? [] : [{ facts, range }];
}

function UnitPicker({ facts: { name, ranges }, range }: Row): JSX.Element | null {
  if (range.unit === undefined) return null;
  const choose = (unit: string): void => {
    chosenUnits.value = new Map(chosenUnits.value).set(name, unit);
  };
  return (
    <select aria-label={`Unit of ${name}`} value={range.unit} onChange={(event) => choose(event.currentTarget.value)}>
      {ranges.map(({ unit, symbol }) => (
        <option key={unit} value={unit}>
          {symbol}
        </option>
      ))}
    </select>
  );
}

function Bar({ facts, range, axis }: Row & { readonly axis: Axis }): JSX.Element {
  const { name, storage } = facts;
  const { low, high } = spanOf(range);
  const unit = range.symbol === undefined ? "" : ` ${range.symbol}`;
  const margins = { "--before": `${percentOf(low, axis)}%`, "--after": `${100 - percentOf(high, axis)}%` };
  return (
    <li class="range" aria-label={name}>
      <div class="range-name">
        <strong>{name}</strong>
        <span class="muted">
          {storage.type}, {storage.bits} bits
        </span>
        <UnitPicker facts={facts} range={range} />
      </div>
      <div class="track" style={margins}>
        <div class={range.step === undefined ? "bar float" : "bar"} />
        <p class="range-ends">
          <span>
            {range.step === undefined ? `about ${storage.digits} digits` : `step ${shortText(range.step)}${unit}`}
          </span>{" "}
          <span>{extentText(range) + unit}</span>
        </p>
      </div>
    </li>
  );
}

function Ranges({ output: { classes } }: { readonly output: Output }): JSX.Element {
  const all = classes.flatMap(rowOf);
  const rows = all.slice(0, mostRows);
  const axis = axisOf(rows.map(({ range }) => spanOf(range)));
  return (
    <div class="sheet">
      <div class="intro">
        <h2>How fine, and how far</h2>
        <p>
          Each bar runs from a class's step to its largest value, on a logarithmic axis. More bits make a bar longer,
          and a larger <code>oneValue</code> slides it to the left. A float has no fixed step, and runs off both ends.
        </p>
        <ModulePicker />
      </div>
      <div class="ranges" style={{ "--intervals": axis.ticks.length - 1 }}>
        <div class="range axis" aria-hidden="true">
          <div class="ticks">
            {axis.ticks.map((tick) => (
              <span key={tick} style={{ left: `${percentOf(tick, axis)}%` }}>
                {tick === 0 ? 1 : tenToThe(tick)}
              </span>
            ))}
          </div>
        </div>
        <ul aria-label="Ranges">
          {rows.map((row) => (
            <Bar key={row.facts.name} {...row} axis={axis} />
          ))}
        </ul>
      </div>
      {all.length > rows.length && <p class="muted">And {counted(all.length - rows.length, "more", "more")}.</p>}
    </div>
  );
}

export const RangesPane = (): JSX.Element => <WithOutput view={Ranges} />;
