import type { Domain } from "../kind.ts";
import { chemistry } from "./chemistry.ts";
import { circuits } from "./circuits.ts";
import { electricFields } from "./electric-fields.ts";
import { electricity } from "./electricity.ts";
import { energy } from "./energy.ts";
import { flow } from "./flow.ts";
import { fuel } from "./fuel.ts";
import { gravitation } from "./gravitation.ts";
import { heat } from "./heat.ts";
import { heatTransfer } from "./heat-transfer.ts";
import { hydraulics } from "./hydraulics.ts";
import { information } from "./information.ts";
import { light } from "./light.ts";
import { magnetism } from "./magnetism.ts";
import { mass } from "./mass.ts";
import { mechanics } from "./mechanics.ts";
import { motion } from "./motion.ts";
import { radiation } from "./radiation.ts";
import { rates } from "./rates.ts";
import { ratio } from "./ratio.ts";
import { rotation } from "./rotation.ts";
import { space } from "./space.ts";
import { structures } from "./structures.ts";
import { time } from "./time.ts";
import { volume } from "./volume.ts";

export const domains: readonly Domain[] = [
  space,
  volume,
  time,
  mass,
  motion,
  mechanics,
  structures,
  gravitation,
  energy,
  rotation,
  flow,
  hydraulics,
  fuel,
  heat,
  heatTransfer,
  electricity,
  circuits,
  electricFields,
  magnetism,
  light,
  chemistry,
  radiation,
  information,
  rates,
  ratio,
];
