import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";

/** The page, as its user sees it. */
export class Playground {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  button = (name: string): Locator => this.page.getByRole("button", { name, exact: true });
  editor = (name: "Config" | "Program" | "Generated file"): Locator => this.page.getByRole("textbox", { name });
  list = (name: string): Locator => this.page.getByRole("list", { name });
  status = (name: string): Locator => this.page.getByRole("status", { name });
  notice = (): Locator => this.page.getByRole("alert");
  output = (): Locator => this.page.getByRole("log");

  show = (tab: string): Promise<void> => this.page.getByRole("tab", { name: tab }).click();
  choose = (option: string): Promise<void> => this.page.getByRole("radio", { name: option, exact: true }).check();
  openExample = (id: string): Promise<unknown> => this.page.getByLabel("Example").selectOption(id);

  async write(editor: "Config" | "Program", text: string): Promise<void> {
    await this.editor(editor).press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  /** Gives all that the program prints, with the line that says how it ended. */
  async run(program?: string): Promise<string[]> {
    if (program !== undefined) await this.write("Program", program);
    await this.button("Run").click();
    await this.button("Run").waitFor();
    return this.output().getByRole("paragraph").allTextContents();
  }
}

/** For assertions that wait until they hold. */
export const expectText = (locator: Locator): ReturnType<typeof expect.poll<string>> =>
  expect.poll(async () => (await locator.allInnerTexts()).join("\n"));
