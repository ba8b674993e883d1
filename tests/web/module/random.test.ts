// The module gives the native answers and verdicts on random programs and random arithmetic.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { runBoth, runInModule, runNatively, saved } from "./both";

const seed = process.env.SEMRUN_SEED ?? "1";
let draws = 0;
const below = (count: number) =>
  createHash("md5").update(`${seed} ${draws++}`).digest().readUInt32LE() % count;
const pick = <Item>(items: readonly Item[]) => items[below(items.length)] as Item;
const several = (count: number, make: () => string) => Array.from({ length: count }, make);

/** Many lie at the edge of a word of 32 or 64 bits, or of a small integer or a float. */
function integer(): string {
  const edge = 2n ** BigInt(pick([31, 32, 53, 60, 63, 64, 128, 1023, 1024, 1100])) + BigInt(below(5) - 2);
  const digits = BigInt(several(1 + below(60), () => String(below(10))).join(""));
  return `(${pick(["", "", "-"])}${pick([edge, digits, BigInt(below(70))])})`;
}

const float = () =>
  `(${pick(["", "-"])}${below(1000)}.${below(1e6)}e${pick([0, 0, 0, 15, 19, -7, 300, -320])})`;

function expression(depth: number, number: () => string): string {
  if (depth === 0) return number();
  const part = () => expression(below(depth), number);
  const roll = below(10);
  if (roll < 5) return `(${part()} ${pick("+ - * / // mod rem div /\\ \\/".split(" "))} ${part()})`;
  if (roll < 6)
    return `(${part()} ${pick(["<<", ">>"])} ${pick([below(200), below(200), 2 ** 32 + below(9)])})`;
  if (roll < 7) return `(integer(${part()}) ^ ${below(9)})`;
  if (roll < 8) return `${pick("gcd lcm min max xor".split(" "))}(${part()}, ${part()})`;
  return `${pick("- \\ abs sign msb lsb popcount float truncate round ceiling floor sqrt".split(" "))}(${part()})`;
}

const tries = saved("tries.pl", "try(G, G) :- catch(G, error(E, _), (writeq(E), nl, fail)).\n");
const each = (goals: string[]) => `member(_G, [${goals.join(", ")}]), try(_G, Done)`;

for (const dialect of ["classic", "iso", "swi"] as const) {
  test(`arithmetic under ${dialect}`, () => {
    const either = () => pick([integer, integer, float])();
    for (let round = 0; round < 20; ++round) {
      const goals = [
        ...several(60, () => `_ is ${expression(3, integer)}`),
        ...several(30, () => `_ is ${expression(2, either)}`),
        ...several(5, () => `compare(_, ${either()}, ${either()})`),
        ...several(5, () => `${either()} < ${either()}`),
        `format("~${2 + below(35)}r ~16R ~D ~3f ~e~n", [${integer()}, ${integer()}, ${integer()}, ${either()}, ${float()}])`,
      ];
      assert.ok(runBoth({ program: tries, query: each(goals), dialect, answers: 1000 }));
    }
  });
}

test("a count beyond 32 bits is not cut down to them", () => {
  const goals = [
    "length(_, N)",
    "functor(_, f, N)",
    "arg(N, f(a,b), _)",
    "nth0(N, [a,b], _)",
    "nth1(N, [a,b], _)",
    "tab(N)",
    "sub_atom(abc, N, _, _, _)",
    "sub_atom(abc, _, N, _, _)",
    "sub_atom(abc, _, _, N, _)",
    "sort(N, @<, [f(b,a), f(a,b)], _)",
    "char_code(_, N)",
    "atom_length(a, N)",
    "write_term(f(g(h)), [max_depth(N)])",
    "op(N, xfx, a)",
    "numbervars(f(_), N, _)",
    'format("~*c", [N, 0\'a])',
    'format("~*d", [N, 1])',
    'format("~*f", [N, 1.0])',
    'format("~*r", [N, 9])',
    'format("~*n", [N])',
    'format("a~t~*|", [N])',
    'format("~`-ta~*+", [N])',
    'format("a~*t~5|", [N])',
    "_ is 1 << N",
    "_ is 2 ** N",
  ];
  for (const goal of goals) {
    for (const count of [2 ** 29, 2 ** 30 + 1, 1431655766, 2 ** 32, 2 ** 32 + 2])
      assert.ok(runBoth({ program: tries, query: `N = ${count}, ${goal}`, megabytes: 16 }));
  }
});

test("the C libraries' functions differ by no more than the last digit", () => {
  const names = "sin cos tan atan exp log log2 sinh cosh tanh asinh".split(" ");
  const goals = names.flatMap((name) => several(40, () => `_ is ${name}(${1 + below(50)}.${below(1e6)})`));
  const request = { program: tries, query: `member(X is _E, [${goals.join(", ")}]), X is _E`, answers: 1000 };
  const [ours = [], theirs = []] = [runInModule, runNatively].map((run) =>
    [...JSON.stringify(run(request)).matchAll(/"X":"(.*?)"/g)].map((match) => Number(match[1])),
  );
  assert.deepEqual([ours.length, theirs.length], [goals.length, goals.length]);
  ours.forEach((value, i) => assert.ok(Math.abs(value / (theirs[i] ?? 0) - 1) < 5e-16, goals[i]));
});

function term(depth: number): string {
  const roll = below(depth > 0 ? 20 : 14);
  if (roll < 8) return pick(["X", "Y", "Z"]);
  if (roll < 14) return pick([() => "a", () => "a", () => "b", () => "[]", integer, float])();
  return roll < 17 ? `f(${term(depth - 1)})` : `[${term(depth - 1)}|${term(depth - 1)}]`;
}

const atom = () => pick([`p(${term(1)})`, `q(${term(1)}, ${term(2)})`, `r(${term(0)})`]);

function goal(depth: number, pure: boolean): string {
  const inner = () => goal(depth - 1, pure);
  const roll = below(depth === 0 ? 6 : pure ? 10 : 16);
  if (roll < 4) return atom();
  if (roll < 5) return `${term(2)} = ${term(1)}`;
  if (roll < 6) return pick(["true", `Z is ${expression(1, integer)}`]);
  if (roll < 10) return `(${inner()}${pick([", ", " ; "])}${inner()})`;
  if (roll < 11) return `\\+ ${inner()}`;
  if (roll < 12) return `(${inner()} -> ${inner()} ; ${inner()})`;
  if (roll < 13) return `${pick(["findall", "bagof", "setof"])}(X, ${inner()}, Y)`;
  return pick(["!", "!", `dif(X, ${term(1)})`, `X @< ${term(1)}`, "var(X)", `assertz(r(${term(1)}))`]);
}

test("programs", () => {
  let run = 0;
  const rounds = 400;
  for (let round = 0; round < rounds; ++round) {
    const machine = pick([
      "prolog",
      "prolog",
      "prolog",
      "backchain",
      "goalstack",
      "backtrack",
      "breadth",
      "linear",
    ] as const);
    const pure = machine !== "prolog";
    const clauses = several(2 + below(7), () =>
      below(2) === 0 ? `${atom()}.` : `${atom()} :- ${goal(2, pure)}.`,
    );
    const text = [pure ? "r(a)." : ":- dynamic(r/1).", "p(b).", "q(X, X).", ...clauses, ""].join("\n");
    if (runBoth({ program: saved("random.pl", text), query: goal(1, pure), machine, steps: 300, answers: 6 }))
      ++run;
  }
  assert.ok(run > rounds / 2, `only ${run} were run`);
});
