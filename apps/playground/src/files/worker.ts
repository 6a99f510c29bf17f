import { expose } from "comlink";
import { zip } from "./zip.ts";

expose({ zip });
