// The module gives the native answers and verdicts on the corpus, and on the tables of goals.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ask, file, records, runBoth } from "./both";

const inFolder = (folder: string, ending: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

interface Case {
  program: string;
  query: string;
  select?: "left" | "right";
}
const cases = records(readFileSync("corpus/cases.jsonl", "utf8")) as unknown as Case[];

for (const { name: machine } of ask({ command: "about" }).machines) {
  test(`the corpus on ${machine}`, () => {
    const run = cases.filter(({ program, query, select = "left" }) =>
      runBoth({
        program: file(`corpus/${program}`),
        query,
        select,
        machine,
        steps: machine === "fixpoint" ? 200 : 2000,
        answers: 8,
      }),
    );
    assert.ok(run.length > cases.length / 4, `only ${run.length} were run`);
  });
}

test("the linear programs", () => {
  for (const program of inFolder("corpus/linear", ".llp").map(file)) {
    const [query = ""] = ask({ command: "load", program }).queries;
    assert.ok(runBoth({ program, query, steps: 100_000 }));
  }
});

test("the systems of rules", () => {
  const program = file("corpus/peano.pl");
  for (const rules of inFolder("corpus/rules", ".rules").map(file)) {
    const queries = ["even(s(s(z)))", "(true ; true), fail", "(fail ; true), true", "plus(M, N, s(z))"];
    assert.ok(queries.filter((query) => runBoth({ program, rules, query, steps: 20_000 })).length > 0);
  }
});

test("the homework programs, with their imports and their unit tests", () => {
  const files = [".pl", ".plt"].flatMap((ending) => inFolder("corpus/homework", ending));
  const others = [...files, ...inFolder("corpus/homework/modules", ".pl")].map(file);
  for (const program of files.map(file)) {
    for (const query of ["main", "run_tests"])
      assert.ok(runBoth({ program, files: others, query, dialect: "swi", answers: 1, steps: 1e8 }));
  }
});

/** These ask about the world, which a page has less of, or fill a memory whose cells differ in size. */
const aboutTheHost = /cputime|realtime|statistics|get_time|random|out of (memory|steps)/;

for (const table of [
  "arithmetic",
  "atoms",
  "database",
  "differences",
  "iso",
  "layout",
  "library",
  "relaxed",
  "terms",
]) {
  test(`the goals of ${table}.txt`, () => {
    const folder = "tests/machines/prolog/cases";
    const program = file(`${folder}/program.pl`);
    const input = readFileSync(`${folder}/input.txt`, "utf8");
    const lines = readFileSync(`${folder}/${table}.txt`, "utf8").split("\n");
    const run = lines
      .filter((line) => line.includes(" ==> ") && !aboutTheHost.test(line))
      .map((line) => line.slice(0, line.indexOf(" ==> ")))
      .filter((query) =>
        runBoth({
          program,
          query,
          input,
          dialect: table === "iso" ? "iso" : "classic",
          steps: 1e6,
          answers: 12,
        }),
      );
    assert.ok(run.length > 0);
  });
}
