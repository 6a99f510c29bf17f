import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Background } from "../background.ts";
import { messageOf } from "../wording.ts";
import { ClassChip } from "./ClassChip.tsx";
import { type Arrow, partiesOf } from "./graph.ts";
import type { Box, Layout, layOut, PlacedArrow } from "./layout.ts";

const patience = 1000;
/** Below this the names are hard to read, so the drawing scrolls instead. */
const smallestScale = 0.72;

const arranger = new Background<{ layOut: typeof layOut }>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);

/** A curve from the first point to the last, which the others pull toward them. */
function pathThrough(points: PlacedArrow["points"]): string {
  const parts = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0 || next === undefined) return `${index === 0 ? "M" : "L"}${x} ${y}`;
    return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
  });
  return parts.join("");
}

const areaOf = ({ x, y, width, height }: Box): Omit<Box, "name"> => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

function ArrowShape({ arrow, emphasis }: { readonly arrow: PlacedArrow; readonly emphasis: string }): JSX.Element {
  const { points, label } = arrow;
  return (
    <g class={`arrow ${label ? "product" : "derivation"} ${emphasis}`}>
      <path d={pathThrough(points)} marker-end="url(#arrowhead)" />
      {label && (
        <>
          <rect {...areaOf(label)} />
          <text x={label.x} y={label.y}>
            {label.name}
          </text>
        </>
      )}
    </g>
  );
}

interface Props {
  readonly graph: readonly Arrow[];
  /** The others, such as `Duration`, are drawn as outsiders. */
  readonly classNames: ReadonlySet<string>;
  readonly selected: string | undefined;
}

export function Diagram({ graph, classNames, selected }: Props): JSX.Element {
  const [layout, setLayout] = useState<Layout | string>("Drawing…");
  useEffect(() => {
    arranger
      .latest(patience, (api) => api.layOut(graph))
      .then(
        (arranged) => arranged && setLayout(arranged),
        (error: unknown) => setLayout(`The graph could not be drawn: ${messageOf(error)}`),
      );
  }, [graph]);
  if (typeof layout === "string") return <p class="empty">{layout}</p>;

  const { width, height, boxes, arrows } = layout;
  const lit = arrows.filter((arrow) => selected !== undefined && partiesOf(arrow).includes(selected));
  const litNames = new Set(lit.flatMap(partiesOf));
  const emphasisOf = (isLit: boolean): string => (lit.length === 0 ? "" : isLit ? "lit" : "dim");
  return (
    <div class="diagram">
      <svg
        viewBox={`0 0 ${width} ${height}`}
        style={{ minWidth: `${width * smallestScale}px`, maxWidth: `${width * 1.1}px` }}
      >
        <title>The classes and their relations</title>
        <marker id="arrowhead" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
          <path d="M0 0L8 4L0 8z" />
        </marker>
        {arrows.map((arrow) => (
          <ArrowShape key={partiesOf(arrow).join()} arrow={arrow} emphasis={emphasisOf(lit.includes(arrow))} />
        ))}
        {boxes.map((box) => (
          <foreignObject key={box.name} {...areaOf(box)} class={emphasisOf(litNames.has(box.name))}>
            <ClassChip name={box.name} selected={selected} isOutsider={!classNames.has(box.name)} />
          </foreignObject>
        ))}
      </svg>
    </div>
  );
}
