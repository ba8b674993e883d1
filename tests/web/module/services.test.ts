// The module's views, analyses and checks are those of the commands.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import type { Event, Querying } from "../../../semrun/web/src/protocol";
import { ask, file, native, records, saved, words } from "./both";

const peano = file("corpus/peano.pl");
const asf = file("corpus/rules/asf.rules");
const about = ask({ command: "about" });

/** What Graphviz makes of it, without the order and the numbers that it gives the parts. */
const drawn = (dot: string) =>
  execFileSync("dot", ["-Knop2", "-Tsvg"], { input: dot, encoding: "utf8", stdio: "pipe" })
    .replace(/ id="\w+"/g, "")
    .split("\n")
    .sort();

const odd = saved("odd.pl", String.raw`p('"<b>\\', 'é]&').  p(_, "x\\").`);
const subjects: Querying[] = [
  ...about.machines.map(({ name }) => ({
    program: peano,
    query: "even(s(s(z)))",
    machine: name,
    steps: 200,
  })),
  { program: file("corpus/cut.pl"), query: "only_b(X)", machine: "prolog" },
  { program: odd, query: "p(X, Y)", machine: "prolog" },
  { program: peano, query: "even(s(s(z)))", rules: asf },
];

for (const subject of subjects) {
  test(`the views of ${subject.query} on ${subject.machine ?? "rules"}`, () => {
    const views = about.machines.find(({ name }) => name === subject.machine)?.views ?? about.ruleViews;
    assert.ok(views.length > 0);
    for (const view of views) {
      const ours = (format: "text" | "tex" | "dot") =>
        ask({ command: "view", ...subject, view, format }).text ?? "";
      const theirs = (flag: string) => native("semrun", [`--show=${view}`, flag, ...words(subject)]).stdout;
      assert.equal(ours("text"), records(theirs("--json")).find((record) => "view" in record)?.view ?? "");
      assert.equal(ours("tex"), theirs("--format=tex"));
      assert.deepEqual(drawn(ours("dot")), drawn(theirs("--format=dot")));
    }
  });
}

test("the stepper has a moment for each state, and DOT for each panel", () => {
  const { steps } = ask({
    command: "view",
    program: peano,
    query: "even(s(s(z)))",
    view: "proof",
    format: "steps",
  });
  assert.ok(steps?.states && steps.states.rows.length > 2);
  assert.equal(steps.moments?.length, steps.states.rows.length);
  assert.match(steps.panels?.[0]?.dot ?? "", /^digraph/);
});

test("the figures of a machine and of a system", () => {
  assert.equal(
    ask({ command: "figures", machine: "linear", format: "tex" }).text,
    native("semrun", ["rules", "--format=tex", "linear"]).stdout,
  );
  assert.equal(
    ask({ command: "figures", rules: asf, format: "text" }).text,
    native("semrun", ["rules", asf.name]).stdout,
  );
});

function printed(command: "semrun" | "semcheck", line: string[]) {
  const { stdout, status } = native(command, line);
  const json = [...line.slice(0, 1), "--json", ...line.slice(1)];
  return { ok: true, text: stdout, status, record: records(native(command, json).stdout).at(-1) };
}

test("the analyses", () => {
  const cut = { program: file("corpus/cut.pl"), query: "only_b(X)" };
  const subjects = [
    cut,
    { program: peano, query: "even(s(z))" },
    { program: peano, query: "nat(X), fail", steps: 5000 },
    { program: peano, query: "X is Y + 1" },
  ];
  for (const command of ["cuts", "outcome", "why"] as const) {
    for (const subject of subjects)
      assert.deepEqual(ask({ command, ...subject }), printed("semrun", [command, ...words(subject)]));
  }
});

test("modes, given or those of the query's predicate", () => {
  const modes = ["plus(+,+,-)", "times(-,+,+)"];
  assert.deepEqual(
    ask({ command: "modes", program: peano, modes, explain: true }),
    printed("semrun", ["modes", "--explain", peano.name, ...modes]),
  );
  assert.deepEqual(
    ask({ command: "modes", program: peano, query: "plus(M, N, z)" }),
    printed("semrun", ["modes", peano.name, "plus/3"]),
  );
});

test("each outline is accepted, and a slip in it is found at semcheck's line", () => {
  const query = "plus(s(z), z, N)";
  for (const { name: machine, outlines } of about.machines.filter(({ name }) => name !== "fixpoint")) {
    for (const view of outlines) {
      const text =
        ask({ command: "view", program: peano, query, machine, view, format: "outline" }).text ?? "";
      const at = text.lastIndexOf("z");
      for (const typed of [
        saved("right.txt", text),
        saved("wrong.txt", `${text.slice(0, at)}s(z)${text.slice(at + 1)}`),
      ]) {
        const reply = ask({ command: "check", program: peano, typed });
        assert.deepEqual(reply, printed("semcheck", [peano.name, typed.name]));
        assert.equal(reply.record.ok, typed.text === text, typed.text);
      }
    }
  }
});

test("a right system passes its test, and a wrong one gets a counterexample that holds natively", () => {
  const events: Event[] = [];
  assert.equal(
    ask({ command: "test", rules: asf, cases: 300 }, (event) => events.push(event)).record.ok,
    true,
  );
  assert.deepEqual(events.at(-1), { event: "progress", done: 300, of: 300 });
  const rules = file("corpus/rules/asf-incorrect-or.rules");
  const { ok, property, program = "", query = "" } = ask({ command: "test", rules }).record;
  assert.deepEqual([ok, property], [false, "sound"]);
  assert.ok(program.length + query.length < 40, `it is not shrunk: ${program} ${query}`);
  const line = words({ program: saved("counterexample.pl", program), query, rules });
  assert.equal(native("semrun", ["--check", ...line]).status, 4);
});
