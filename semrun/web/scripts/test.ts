// Runs the files tests/web/*/*.test.ts, or those with one of the arguments in their path.
// One goes after another, since each has a browser or a module that is busy.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { web } from "./places";

const words = process.argv.slice(2);
const files = readdirSync("tests/web", { recursive: true, encoding: "utf8" })
  .map((name) => join("tests/web", name))
  .filter(
    (file) => file.endsWith(".test.ts") && (words.length === 0 || words.some((word) => file.includes(word))),
  )
  .sort();
const failed = files.filter(
  (file) =>
    spawnSync(process.execPath, [join(web, "scripts/run.js"), file], { stdio: "inherit" }).status !== 0,
);
console.log(
  `${files.length - failed.length} of ${files.length} files passed`,
  ...failed.map((file) => `\nfailed: ${file}`),
);
process.exitCode = files.length === 0 || failed.length > 0 ? 1 : 0;
