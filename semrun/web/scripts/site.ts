// Builds the site.
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import { licences } from "./licences";
import { moduleFolder, site, web } from "./places";

const bundled = new Set<string>();

/** The imports of src/imports.d.ts. */
const asText: Plugin = {
  name: "as-text",
  setup(bundler) {
    bundler.onResolve({ filter: /^(worker|style|corpus):/ }, ({ path, importer }) => {
      const [namespace = "", name = ""] = path.split(":");
      return { namespace, path: resolve(namespace === "corpus" ? "corpus" : dirname(importer), name) };
    });
    const load = (namespace: string, read: (path: string) => string | Promise<string>) =>
      bundler.onLoad({ filter: /./, namespace }, async ({ path }) => ({
        contents: await read(path),
        loader: "text",
      }));
    load("corpus", (path) => readFileSync(path, "utf8"));
    load("worker", bundle);
    load("style", bundle);
  },
};

/** A classic script, as a page on disk can load no module. It is ASCII, and so right in a page of any encoding. */
async function bundle(entry: string): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [resolve(web, "src", entry)],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    define: { "import.meta.url": '""' },
    plugins: [asText],
    metafile: true,
    write: false,
  });
  for (const input of Object.keys(metafile.inputs)) bundled.add(input);
  return outputFiles.map(({ text }) => text).join("");
}

/** For src/engine/payload.ts. */
function payload(content: string | Buffer): string {
  const packed = gzipSync(content, { level: 9 }).toString("base64");
  return `document.currentScript.dispatchEvent(new CustomEvent("payload", { detail: "${packed}" }));\n`;
}

const wasm = join(moduleFolder, "semrun.wasm");
if (!existsSync(wasm)) {
  console.error(`${wasm} is missing: ./dev web builds it, or $SEMRUN_MODULE names its folder`);
  process.exit(2);
}
const files = {
  "playground.js": await bundle("playground/main.ts"),
  "playground.css": await bundle("playground/playground.css"),
  "semrun.js": await bundle("embed/main.ts"),
  "graphviz.js": payload(await bundle("engine/graphviz_worker.ts")),
  "module.js": payload(readFileSync(wasm)),
  "licences.txt": licences(bundled),
};
mkdirSync(site, { recursive: true });
for (const [name, text] of Object.entries(files)) writeFileSync(join(site, name), text);
copyFileSync(join(web, "src/playground/index.html"), join(site, "index.html"));
