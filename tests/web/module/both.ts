// Puts one request to the module and to the native commands.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { instantiate } from "../../../semrun/web/src/module";
import type {
  Command,
  Event,
  Querying,
  Replies,
  Request,
  Requests,
  SourceFile,
} from "../../../semrun/web/src/protocol";

const bin = resolve(process.env.SEMRUN_BIN ?? "build/bin");
const wasm = join(process.env.SEMRUN_MODULE ?? "build/wasm", "semrun.wasm");
export const semrun = await instantiate(await WebAssembly.compile(readFileSync(wasm)));

/** Its name is its path, so both say the same of a place in it. */
export const file = (name: string): SourceFile => ({ name, text: readFileSync(name, "utf8") });

const scratch = mkdtempSync(join(tmpdir(), "semrun-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export function saved(name: string, text: string): SourceFile {
  writeFileSync(join(scratch, name), text);
  return { name: join(scratch, name), text };
}

/** The reply, which must be no refusal. */
export function ask<C extends Command>(request: Request<C>, listen?: (event: Event) => void): Replies[C] {
  const reply = semrun.ask(request, listen);
  if (!reply.ok) assert.fail(reply.diagnostics.map(({ text }) => text).join(""));
  return reply;
}

export function native(command: "semrun" | "semcheck", words: string[], input = "") {
  const env = { ...process.env, COLUMNS: "", SEMRUN_DIALECT: undefined };
  // From a file, since to write to a pipe fails if the command ends without reading it.
  const stdin = openSync(saved("input", input).name, "r");
  const result = spawnSync(join(bin, command), words, {
    encoding: "utf8",
    stdio: [stdin],
    env,
    maxBuffer: 1 << 28,
  });
  closeSync(stdin);
  assert.ifError(result.error);
  return result;
}

export const records = (lines: string) =>
  lines
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as Record<string, unknown>);

/** The command line that says what the request does. */
export function words(request: Querying): string[] {
  const flags = {
    machine: request.machine,
    select: request.select,
    rules: request.rules?.name,
    answers: request.answers,
    steps: request.steps,
    dialect: request.dialect === "iso" ? undefined : request.dialect,
  };
  return [
    ...Object.entries(flags).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}=${value}`])),
    ...(request.dialect === "iso" ? ["--iso"] : []),
    ...["--sandbox", `--memory=${request.megabytes ?? 256}M`, "--", request.program.name, request.query],
  ];
}

type Transcript = { refusal: string } | { output: string; records: unknown[] };

export function runInModule(request: Requests["run"]): Transcript {
  let output = "";
  let said = "";
  const answers: unknown[] = [];
  const reply = semrun.ask({ command: "run", ...request }, (event) => {
    if (event.event === "answer") answers.push(event.record);
    if (event.event === "output" && event.channel === "output") output += event.text;
    if (event.event === "diagnostic") said += event.diagnostic.text;
  });
  if (!reply.ok) return { refusal: said + reply.diagnostics.map(({ text }) => text).join("") };
  return { output, records: [...answers, reply.record] };
}

export function runNatively(request: Requests["run"]): Transcript {
  const check = request.check === false ? [] : ["--check"];
  const { stdout, stderr } = native("semrun", ["--json", ...check, ...words(request)], request.input);
  const all = records(stdout);
  if (!all.some((record) => "end" in record)) return { refusal: stderr };
  return {
    output: all.map(({ output }) => (typeof output === "string" ? output : "")).join(""),
    records: all.filter((record) => !("output" in record)),
  };
}

/** Holds the two to the same answers, verdicts, output, steps and end. Says whether the query was run. */
export function runBoth(request: Requests["run"]): boolean {
  const ours = runInModule(request);
  assert.deepEqual({ query: words(request), ...ours }, { query: words(request), ...runNatively(request) });
  return "records" in ours;
}
