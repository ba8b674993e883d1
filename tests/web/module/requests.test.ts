// What only the module does: places as data, files in a request, bad requests, and running out of things.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Event, Request, Requests } from "../../../semrun/web/src/protocol";
import { ask, semrun } from "./both";

const source = (text: string, name = "main.pl") => ({ name, text });

function run(text: string, query: string, more: Partial<Requests["run"]> = {}) {
  const events: Event[] = [];
  const reply = ask({ command: "run", program: source(text), query, ...more }, (event) => events.push(event));
  const told = events.map((event) =>
    "text" in event ? event.text : "diagnostic" in event ? event.diagnostic.message : "",
  );
  return { ...reply, events, told };
}

function refusal(request: unknown) {
  const reply = semrun.ask(request as Request);
  assert.ok(!reply.ok);
  return reply;
}

test("each error and warning has its place", () => {
  const { diagnostics } = refusal({ command: "load", program: source("é(a b).\nok.\nq(].\n") });
  assert.deepEqual(
    diagnostics.map(({ at }) => [at?.line, at?.column]),
    [
      [1, 5],
      [3, 3],
    ],
  );
  const [warning] = run("p.\r\nq(X).\r\n", "p").events;
  assert.equal(warning?.event, "diagnostic");
  assert.deepEqual(warning.diagnostic.at, { file: "main.pl", line: 2, column: 3 });
  assert.equal(
    refusal({ command: "run", program: source(""), query: "a b" }).diagnostics[0]?.at?.file,
    "query",
  );
});

test("an error in a run has its goal's place, and the calls that led there", () => {
  const { text, record } = run("p(X) :- q(X), r.\nq(X) :- X is Y + 1, r(Y).\n", "p(N)");
  assert.deepEqual(record.at, { file: "main.pl", line: 2, column: 9 });
  assert.match(text, /^main\.pl:2:9: error: [^]*main\.pl:1/);
});

test("loading lists the queries and the predicates", () => {
  const { queries, predicates } = ask({
    command: "load",
    program: source("p(1).\nq :- p(_), r, append(_, _, _).\n?- p(X).\n"),
  });
  assert.deepEqual([queries, predicates], [["p(X)"], ["p/1", "q/0"]]);
});

test("output and answers come in their order, and input is read", () => {
  assert.deepEqual(run("", "read(L), member(X, L), write(X)", { input: "[é,\nb]." }).told, [
    "é",
    "L = [é,b], X = é",
    "b",
    "L = [é,b], X = b",
  ]);
});

test("a program loads the request's files, and reaches no other", () => {
  const files = [source(":- ensure_loaded('../main').\np(1).", "lib/a.pl")];
  assert.deepEqual(run(":- ensure_loaded(lib/a).", "p(X)", { files }).told, ["X = 1"]);
  assert.match(
    refusal({ command: "load", program: source(":- consult('corpus/peano').") }).diagnostics[0]?.message ??
      "",
    /no file/,
  );
  assert.match(run("", "open('README.md', read, _)").record.error ?? "", /^permission_error/);
});

test("a request leaves nothing behind", () => {
  run("", "assertz(p), op(200, xfy, on), nb_setval(k, 1)");
  assert.equal(run("", "current_predicate(p/0) ; current_op(_, _, on)").record.answers, 0);
});

test("a bad request is refused, with the reason", () => {
  const program = source("p.");
  const requests: [unknown, RegExp][] = [
    [[], /JSON object/],
    [{ command: "fly" }, /no command 'fly'/],
    [{ command: "run", query: "p" }, /no program/],
    [{ command: "run", program, query: " " }, /query is empty/],
    [{ command: "run", program: { name: "a" }, query: "p" }, /no text/],
    [{ command: "run", program, query: 1 }, /query has to be text/],
    [{ command: "run", program, query: "p", answers: 0 }, /answers is at least 1/],
    [{ command: "run", program, query: "p", machine: "abacus" }, /no machine/],
    [{ command: "run", program, query: "p", select: "right" }, /without cut/],
    [{ command: "run", program: source("\0\0\0"), query: "p" }, /binary/],
    [{ command: "view", program, query: "p", view: "tree", machine: "fixpoint" }, /does not have that view/],
    [{ command: "figures", format: "text" }, /no rules/],
  ];
  for (const [request, reason] of requests)
    assert.match(refusal(request).diagnostics[0]?.message ?? "", reason);
});

test("half of a surrogate pair is one wrong character, and spoils no request", () => {
  assert.deepEqual(run("p('\ud83d').", "p(X), atom_length(X, 1)").record.answers, 1);
});

test("an endless run ends at its time, with the loop named and its output cut short", () => {
  const { record, text } = run("p :- p.", "p", { seconds: 0.1, check: false });
  assert.equal(record.end, "step-limit");
  assert.match(text, /main\.pl:1/);
  const { told } = run("", "between(1, 200000, _), write(ééééé), fail", { check: false, steps: 1e9 });
  assert.match(told.pop() ?? "", /first megabyte/);
  assert.equal(told.join(""), "é".repeat(1 << 19));
});

test("a deep term overflows no stack", () => {
  const query =
    "numlist(1, 200000, _L), foldl([X,Y,f(Y,X)]>>true, _L, a, _T), term_to_atom(_T, _A), term_to_atom(_U, _A), _T == _U";
  assert.equal(run("", query, { dialect: "swi", check: false, steps: 1e9 }).record.answers, 1);
});

test("to run out of memory is a message, and the module goes on", () => {
  const grows = "p(X) :- p(f(X)), q(X).";
  assert.equal(run(grows, "p(a)", { megabytes: 8, steps: 1e12 }).record.end, "memory-limit");
  assert.equal(run("", "X is 7 ** (10 ** 10)").record.end, "memory-limit");
  assert.deepEqual(run("", "X = 1").told, ["X = 1"]);
});
