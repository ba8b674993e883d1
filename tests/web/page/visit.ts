// What the tests of the page have in common: a browser, a host, and the moves of a user.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core";
import { site } from "../../../semrun/web/scripts/places";
import { launch } from "./browser";
import { serve } from "./server";

export const corpus = (name: string) => readFileSync(`corpus/${name}`, "utf8");

export function link(fields: Record<string, string>): string {
  return `#${Object.entries(fields)
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`)
    .join("&")}`;
}

export class Visit {
  /** `home` is the address of the site's folder. */
  constructor(
    readonly page: Page,
    readonly home: string,
  ) {}

  /** Loads the page anew, and waits for its work to end. */
  async open(fields?: Record<string, string>): Promise<void> {
    await this.load(fields);
    await this.rest();
  }

  async load(fields?: Record<string, string>): Promise<void> {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.home}index.html${fields ? link(fields) : ""}`);
  }

  async rest(): Promise<void> {
    await this.page.locator(".query-line").first().waitFor({ state: "attached" });
    await this.page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name: string): Locator {
    return this.page.getByLabel(name, { exact: true });
  }

  async click(name: string): Promise<void> {
    await this.button(name).click();
    await this.rest();
  }

  async choose(name: string, value: string): Promise<void> {
    await this.field(name).selectOption(value);
    await this.rest();
  }

  async example(title: string): Promise<void> {
    await this.button("Examples").click();
    await this.page.locator(".entry", { hasText: title }).first().click();
    await this.rest();
  }

  /** Replaces all that an editor has. */
  async write(editor: string, text: string): Promise<void> {
    await this.field(editor).focus();
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.insertText(text);
  }

  async ask(query: string): Promise<void> {
    await this.field("Query").fill(query);
    await this.field("Query").press("Enter");
    await this.rest();
  }

  /** Of what can be seen, with single spaces. */
  async texts(selector: string): Promise<string[]> {
    const texts = await this.page.locator(selector).filter({ visible: true }).allInnerTexts();
    return texts.map((text) => text.replace(/\s+/g, " ").trim());
  }

  async text(selector: string): Promise<string> {
    return (await this.texts(selector)).join("\n");
  }

  /** The words in a picture. */
  async pictured(index = 0): Promise<string> {
    const source = await this.page.locator(".figure").nth(index).getAttribute("src");
    return decodeURIComponent(source ?? "").replace(/<[^>]*>/g, "");
  }

  async download(name: string): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }
}

type Options = BrowserContextOptions & { from?: "disk" | "host" | "both" };
type Scenario = (name: string, body: (visit: Visit) => Promise<void>, options?: Options) => void;

/** Each scenario has a profile of its own, and fails on an uncaught error or a request to another site. */
export function suite(title: string, define: (scenario: Scenario) => void): void {
  describe(title, () => {
    let browser: Browser;
    let host: Awaited<ReturnType<typeof serve>>;
    before(async () => {
      [browser, host] = await Promise.all([launch(), serve(site)]);
    });
    after(async () => {
      await browser.close();
      host.close();
    });
    define((name, body, { from = "both", ...options } = {}) => {
      for (const place of from === "both" ? ["disk", "host"] : [from]) {
        it(`${name}, from ${place}`, async () => {
          const home = place === "host" ? host.address : `${pathToFileURL(site).href}/`;
          const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
          const faults: string[] = [];
          context.setDefaultTimeout(60_000);
          context.on("weberror", (error) => faults.push(String(error.error())));
          context.on(
            "console",
            (message) => /Content Security/.test(message.text()) && faults.push(message.text()),
          );
          context.on("request", (request) => {
            if (/^https?:/.test(request.url()) && !request.url().startsWith(home)) faults.push(request.url());
          });
          try {
            await body(new Visit(await context.newPage(), home));
            assert.deepEqual(faults, []);
          } finally {
            await context.close();
          }
        });
      }
    });
  });
}
