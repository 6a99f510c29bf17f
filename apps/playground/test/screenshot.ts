// `npm run screenshot` retakes the picture in the docs.
import { test } from "vitest";
import { useBrowser } from "./harness/browser.ts";
import { repositoryPath } from "./harness/configs.ts";
import { expectText } from "./harness/playground.ts";

const { visit } = useBrowser();

test("the Run pane, with the first example", async () => {
  const app = await visit({ viewport: { width: 1360, height: 720 } });
  await app.show("Run");
  await expectText(app.list("Problems in the program")).toContain("Mass");
  await app.run();
  await app.page.screenshot({ path: repositoryPath("docs/images/playground.png") });
});
