// Prints one figure for tests/bench/bench.py: size | open | run PROGRAM QUERY [--check]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Page } from "playwright-core";
import { buildSync } from "esbuild";
import { moduleFolder, site } from "../../semrun/web/scripts/places";
import type { Instantiate, Request } from "../../semrun/web/src/protocol";
import { launch } from "./page/browser";

/** The least of three times, in seconds. Each has a new browser, which has compiled and cached nothing. */
async function least(milliseconds: (page: Page) => Promise<number>): Promise<number> {
  const times = [];
  for (let round = 0; round < 3; ++round) {
    const browser = await launch();
    try {
      times.push(await milliseconds(await browser.newPage()));
    } finally {
      await browser.close();
    }
  }
  return Math.min(...times) / 1000;
}

async function open(page: Page): Promise<number> {
  await page.goto(pathToFileURL(join(site, "index.html")).href, { waitUntil: "commit" });
  const shown = await page.waitForFunction(() => document.querySelector(".answer") && performance.now());
  return Number(await shown.jsonValue());
}

/** A module's first request, and so with the time that the browser takes to optimise it. */
async function run(page: Page, [name = "", query = "", check]: string[]): Promise<number> {
  const loader = buildSync({
    entryPoints: ["semrun/web/src/module.ts"],
    bundle: true,
    globalName: "loader",
    write: false,
  });
  await page.addScriptTag({ content: loader.outputFiles[0]?.text ?? "" });
  const program = { name, text: readFileSync(name, "utf8") };
  const request: Request<"run"> = {
    command: "run",
    program,
    query,
    check: check === "--check",
    seconds: 600,
    megabytes: 1024,
  };
  const wasm = readFileSync(join(moduleFolder, "semrun.wasm"), "base64");
  return page.evaluate(
    async ({ wasm, request }) => {
      const { instantiate } = (window as unknown as { loader: { instantiate: Instantiate } }).loader;
      const bytes = Uint8Array.from(atob(wasm), (character) => character.charCodeAt(0));
      const semrun = await instantiate(await WebAssembly.compile(bytes));
      const started = performance.now();
      const reply = semrun.ask(request);
      if (!reply.ok || reply.record.end !== "exhausted" || reply.record.answers === 0)
        throw new Error(JSON.stringify(reply));
      return performance.now() - started;
    },
    { wasm, request },
  );
}

const size = () =>
  readdirSync(site).reduce((sum, name) => sum + gzipSync(readFileSync(join(site, name))).length, 0);

const [figure, ...rest] = process.argv.slice(2);
console.log(figure === "size" ? size() : await least(figure === "open" ? open : (page) => run(page, rest)));
