import { type Edge, graphlib, layout } from "@dagrejs/dagre";
import { type Arrow, endsOf } from "./graph.ts";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Its point is its middle. */
export interface Box extends Point {
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

export interface PlacedArrow extends Arrow {
  readonly points: readonly Point[];
  readonly label?: Box;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly arrows: readonly PlacedArrow[];
}

/** In pixels, of the monospace fonts that the style sheet gives them. */
const characterWidths = { box: 7.9, label: 7.3 };

/** Dagre keeps its nodes in plain objects, where a class such as `constructor` would not be safe. */
const idOf = (name: string): string => `class ${name}`;

const edgeOf = ({ from, factor = "", to }: Arrow): Edge => ({ v: idOf(from), w: idOf(to), name: idOf(factor) });

const labelOf = ({ factor }: Arrow): string => `× ${factor}`;

/** In pixels. A wider drawing has to shrink or scroll. */
const comfortableWidth = 1000;

/** From the top down, unless that is too wide and from left to right is narrower. */
export function layOut(arrows: readonly Arrow[]): Layout {
  const downward = layOutToward("TB", arrows);
  if (downward.width <= comfortableWidth) return downward;
  const sideways = layOutToward("LR", arrows);
  return sideways.width < downward.width ? sideways : downward;
}

function layOutToward(rankdir: "TB" | "LR", arrows: readonly Arrow[]): Layout {
  const drawing = new graphlib.Graph({ multigraph: true });
  drawing.setGraph({ rankdir, nodesep: 18, edgesep: 14, ranksep: 40, marginx: 8, marginy: 8 });
  const names = [...endsOf(arrows)];
  for (const name of names) drawing.setNode(idOf(name), { width: name.length * characterWidths.box + 22, height: 30 });
  for (const arrow of arrows) {
    const room = { width: labelOf(arrow).length * characterWidths.label, height: 16, labelpos: "c" };
    drawing.setEdge(edgeOf(arrow), arrow.factor === undefined ? {} : room);
  }
  layout(drawing);

  const { width = 0, height = 0 } = drawing.graph();
  return {
    width,
    height,
    boxes: names.map((name) => {
      const { x, y, width, height } = drawing.node(idOf(name));
      return { name, x, y, width, height };
    }),
    arrows: arrows.map((arrow) => {
      const { points, x, y, width, height } = drawing.edge(edgeOf(arrow));
      const label = { name: labelOf(arrow), x, y, width, height };
      return { ...arrow, points, label: arrow.factor === undefined ? undefined : label };
    }),
  };
}
