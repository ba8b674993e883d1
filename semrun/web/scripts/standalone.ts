// Writes the script and the style sheet that --format=html embeds. They are committed, so that the C++ builds
// without Node. With --check, it only says whether they are up to date.
import { readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { web } from "./places";

const mark = "/* Generated from semrun/web/src/standalone by `npm run standalone`. Do not edit. */";

for (const [source, made] of [
  ["page.ts", "page.js"],
  ["page.css", "page.css"],
] as const) {
  const file = `semrun/views/formats/html/${made}`;
  const { outputFiles } = buildSync({
    absWorkingDir: web,
    entryPoints: [`src/standalone/${source}`],
    bundle: true,
    minify: true,
    lineLimit: 120,
    target: "es2022",
    banner: { js: mark, css: mark },
    write: false,
  });
  const text = outputFiles.map(({ text }) => text).join("");
  if (!process.argv.includes("--check")) {
    writeFileSync(file, text);
  } else if (readFileSync(file, "utf8") !== text) {
    console.error(`${file} is out of date: run \`npm run standalone\` in semrun/web`);
    process.exitCode = 1;
  }
}
