import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { ClassFacts, Output } from "../generation/protocol.ts";
import { WithOutput } from "../generation/WithOutput.tsx";
import { ClassChip, chosenClass } from "./ClassChip.tsx";
import { Diagram } from "./Diagram.tsx";
import { arrowsOf, endsOf, equationOf, partiesOf } from "./graph.ts";

/** With more arrows than this, a drawing of them all shows nothing. */
const mostArrows = 60;

function Operators({ classes, name }: { readonly classes: readonly ClassFacts[]; readonly name: string }): JSX.Element {
  const signatures = classes.flatMap(({ relations }) => relations);
  const own = signatures.filter(({ operands, result }) => result === name || operands.includes(name));
  return (
    <div class="operators">
      <h3>
        {own.length === 0 ? "No operator ties another kind to" : "Operators with"} {name}
      </h3>
      <ul aria-label="Operators">
        {[...new Set(own.map(equationOf))].map((equation) => (
          <li key={equation}>{equation}</li>
        ))}
      </ul>
    </div>
  );
}

interface ChipsProps {
  readonly title: string;
  readonly names: readonly string[];
  readonly selected: string | undefined;
}

function Chips({ title, names, selected }: ChipsProps): JSX.Element | null {
  if (names.length === 0) return null;
  return (
    <div class="others">
      <h3>{title}</h3>
      {names.map((name) => (
        <ClassChip key={name} name={name} selected={selected} />
      ))}
    </div>
  );
}

function Relations({ output: { classes } }: { readonly output: Output }): JSX.Element {
  const whole = useMemo(() => arrowsOf(classes), [classes]);
  const classNames = new Set(classes.map(({ name }) => name));
  const linked = new Set(whole.flatMap(partiesOf));
  const isLarge = whole.length > mostArrows;
  const chosen = chosenClass.value;
  const isKnown = chosen !== undefined && (classNames.has(chosen) || linked.has(chosen));
  const selected = isKnown ? chosen : isLarge ? whole[0]?.from : undefined;
  const center = isLarge ? selected : undefined;
  const graph = useMemo(
    () => whole.filter((arrow) => center === undefined || partiesOf(arrow).includes(center)).slice(0, mostArrows),
    [whole, center],
  );
  const drawn = endsOf(graph);
  const others = [...classNames].filter((name) => !drawn.has(name));
  return (
    <>
      <div class="sheet">
        <div class="intro">
          <h2>What multiplies to what</h2>
          <p>
            Each arrow is a product, and a dashed one leads to a class that is made of another. Choose a class to see
            its operators. To get more, add a class for the result, and set <code>autoLink</code>.
            {isLarge && " This module has too many relations for one picture, so it shows one class's at a time."}
          </p>
        </div>
        {graph.length > 0 && <Diagram graph={graph} classNames={classNames} selected={selected} />}
        <Chips
          title={isLarge ? "Other classes" : "Factors on the arrows"}
          names={others.filter((name) => linked.has(name))}
          selected={selected}
        />
        <Chips title="In no product" names={others.filter((name) => !linked.has(name))} selected={selected} />
      </div>
      {selected !== undefined && <Operators classes={classes} name={selected} />}
    </>
  );
}

export const RelationsPane = (): JSX.Element => <WithOutput view={Relations} />;
