import { loadBundle } from "./start/bundle.ts";

loadBundle().work();
