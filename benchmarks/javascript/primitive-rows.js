import { answerFor } from "./compare.js";
import { operatorRows } from "./operators.js";
import { particleRows } from "./particles.js";
import { vectorRows } from "./vectors.js";
import { worldRow } from "./world.js";

answerFor([...particleRows, ...operatorRows, ...vectorRows, worldRow]);
