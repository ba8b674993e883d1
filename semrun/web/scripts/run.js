// Runs a TypeScript file from the repository's top: node scripts/run.js FILE [ARGUMENT...]
// Node 18 reads no TypeScript, so it is bundled first, to a place from which it finds the packages.
import { spawnSync } from "node:child_process";
import { relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const web = fileURLToPath(new URL("..", import.meta.url));
const top = resolve(web, "../..");
const [file = "", ...rest] = process.argv.slice(2);
const outfile = resolve(
  web,
  "node_modules/.cache",
  `${relative(top, resolve(file)).replace(/\W/g, "_")}.mjs`,
);
buildSync({
  entryPoints: [file],
  outfile,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
  tsconfigRaw: {},
});
const { status } = spawnSync(process.execPath, ["--enable-source-maps", outfile, ...rest], {
  cwd: top,
  stdio: "inherit",
});
process.exit(status ?? 1);
