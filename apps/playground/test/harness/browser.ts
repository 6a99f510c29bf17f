import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../../../../tooling/chromium.mjs";
import { Playground } from "./playground.ts";
import { type Site, serveDist } from "./server.ts";

interface Visit extends BrowserContextOptions {
  readonly fragment?: string;
}

interface Session {
  site(): Site;
  /** As a new user. The test fails if the page throws, or asks for anything outside its folder. */
  visit(visit?: Visit): Promise<Playground>;
}

/** Starts a server and Chromium for the tests of one file. */
export function useBrowser(): Session {
  let site: Site;
  let browser: Browser;
  beforeAll(async () => {
    site = await serveDist();
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(async () => {
    site.close();
    await browser?.close();
  });

  async function visit({ fragment = "", ...options }: Visit = {}): Promise<Playground> {
    const context = await browser.newContext({ viewport: { width: 1360, height: 900 }, ...options });
    context.setDefaultTimeout(120_000);
    const page = await context.newPage();
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(site.address)) faults.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    await page.goto(site.address + fragment);
    return new Playground(page);
  }
  return { site: () => site, visit };
}
