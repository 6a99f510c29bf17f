import { expose } from "comlink";
import { build, check, complete, describe } from "./compiler.ts";

expose({ build, check, complete, describe });
