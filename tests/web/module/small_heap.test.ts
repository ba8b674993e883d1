// A browser may refuse to grow the module's memory long before any budget is spent.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--wasm-max-mem-pages=1024"); // 64 MB
const { semrun } = await import("./both");

function outcome(text: string, query: string, check = true): string {
  const reply = semrun.ask({ command: "run", program: { name: "main.pl", text }, query, check, steps: 1e12 });
  return reply.ok ? reply.record.end : reply.failure;
}

const cases: [string, string, string, string][] = [
  ["a growing term", "p(X) :- p(f(X)), p(X).", "p(a)", "memory-limit"],
  ["a growing database", "p(N) :- assertz(q(N)), M is N + 1, p(M).", "p(0)", "memory-limit"],
  ["a growing atom", "p(A) :- atom_concat(A, A, B), p(B).", "p(a)", "memory-limit"],
  ["a program that does not fit", "p(f(a, b), [c, d]).\n".repeat(300_000), "true", "memory"],
  ["a request that does not fit", " ".repeat(70_000_000), "true", "memory"],
];

for (const [name, text, query, expected] of cases) {
  test(`${name} is a message, and the module goes on`, () => {
    assert.equal(outcome(text, query), expected);
    if (expected === "memory-limit") assert.equal(outcome(text, query, false), expected);
    assert.equal(outcome("p(1).", "p(X)"), "exhausted");
  });
}
