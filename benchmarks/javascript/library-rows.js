import { answerFor } from "./compare.js";
import { numberRows } from "./numbers.js";
import { textRows } from "./texts.js";

const rows = Object.entries({ ...numberRows, ...textRows }).flatMap(([name, { fixity, ...peers }]) =>
  Object.entries(peers).map(([peer, create]) => ({
    labels: [...name.split("; "), peer],
    workloads: () => [fixity(), create()],
  })),
);

answerFor(rows);
