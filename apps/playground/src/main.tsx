import { render } from "preact";
import { startConfigEditor } from "./config/editor.ts";
import { keepGenerating } from "./generation/results.ts";
import { App } from "./page/App.tsx";
import { applyTheme } from "./page/theme.ts";
import { followAddress } from "./sharing/address.ts";
import "./page/base.css";
import "./page/layout.css";
import "./editor/editor.css";
import "./files/files.css";
import "./pictures/pictures.css";
import "./run/run.css";
import "./simulation/simulation.css";

const root = document.getElementById("app") ?? document.body;

applyTheme();
startConfigEditor();
await followAddress();
keepGenerating();
root.replaceChildren();
render(<App />, root);
