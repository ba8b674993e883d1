import wrongSum from "corpus:assignment/class/slips/sum.txt";
import binary from "corpus:binary.pl";
import cut from "corpus:cut.pl";
import everyday from "corpus:everyday.pl";
import roman from "corpus:homework/roman.pl";
import linearBinary from "corpus:linear/binary.llp";
import permutations from "corpus:linear/permutations.llp";
import vending from "corpus:linear/vending.llp";
import lists from "corpus:lists.pl";
import loops from "corpus:loops.pl";
import member from "corpus:member.pl";
import misspelt from "corpus:mistakes/misspelt_atom.pl";
import noGuard from "corpus:mistakes/no_guard.pl";
import earlySum from "corpus:mistakes/sum_before_call.pl";
import model from "corpus:model.pl";
import origin from "corpus:origin.pl";
import peano from "corpus:peano.pl";
import wrongOr from "corpus:rules/asf-incorrect-or.rules";
import asf from "corpus:rules/asf.rules";
import counting from "corpus:rules/counting.rules";
import goalStacks from "corpus:rules/goal-stacks.rules";
import naturalDeduction from "corpus:rules/natural-deduction.rules";
import { blank, type Work } from "../work/work";

export interface Example {
  title: string;
  work: Work;
}

const programs = {
  "binary.pl": binary,
  "binary.llp": linearBinary,
  "permutations.llp": permutations,
  "cut.pl": cut,
  "everyday.pl": everyday,
  "lists.pl": lists,
  "loops.pl": loops,
  "member.pl": member,
  "misspelt_atom.pl": misspelt,
  "model.pl": model,
  "no_guard.pl": noGuard,
  "origin.pl": origin,
  "peano.pl": peano,
  "roman.pl": roman,
  "sum_before_call.pl": earlySum,
  "vending.llp": vending,
};

function example(
  title: string,
  name: keyof typeof programs,
  query: string,
  rest: Partial<Work> = {},
): Example {
  return { title, work: { ...blank, name, program: programs[name], query, ...rest } };
}

const byRules = (rules: string, show: string) => ({ tab: "rules", rules, show }) as const;
const on = (machine: string, show: string) => ({ machine, show });

export const opening = example("Addition, run backwards", "peano.pl", "plus(M, N, s(s(z)))");
export const firstSystem = example("A / S / F", "member.pl", "member(1, [2,1])", byRules(asf, "derivation"));

export const lectures: Record<string, Example[]> = {
  "Backward Logic Programming": [
    opening,
    example("A proof that 2 × 1 = 2", "peano.pl", "times(s(s(z)), s(z), Q)", { show: "proof" }),
    example("Partial proofs", "peano.pl", "plus(M, s(z), s(s(z)))", { show: "partial" }),
    example("The modes of addition", "peano.pl", "plus(s(z), s(z), R)", { show: "modes" }),
    example("Find the wrong line", "peano.pl", "plus(s(s(z)), s(z), R)", { tab: "check", typed: wrongSum }),
  ],
  "Goal Stacks": [
    example("Backward chaining", "peano.pl", "even(s(s(z)))", on("backchain", "derivation")),
    example("With and without a stack", "peano.pl", "even(z), nat(z)", {
      ...on("backchain", "derivation"),
      versus: "goalstack",
    }),
    example("Theorem 1", "peano.pl", "even(s(s(z)))", on("goalstack", "theorem-1")),
    example("The rules, to edit", "peano.pl", "even(s(s(z)))", byRules(goalStacks, "derivation")),
  ],
  Backtracking: [
    example("The states A / S / F", "member.pl", "member(1, [2,1])", on("backtrack", "trace")),
    example("Theorem 5.1", "member.pl", "member(1, [2,1])", on("backtrack", "theorem-5.1")),
    example("Depth first and breadth first", "loops.pl", "diverge", {
      ...on("backtrack", "trace"),
      versus: "breadth",
      answers: 1,
      seconds: 1,
      nodes: 12,
    }),
    { ...firstSystem, title: "The rules of A / S / F, to edit" },
    example("A wrong rule for ∨", "member.pl", "(true ; true, true), fail", byRules(wrongOr, "derivation")),
    example("Counting proofs", "member.pl", "member(1, [1,1])", byRules(counting, "trace")),
    example(
      "Natural deduction",
      "peano.pl",
      "even(s(s(z))), nat(z)",
      byRules(naturalDeduction, "derivation"),
    ),
  ],
  "Pure Prolog": [
    example("Cuts and their origins", "origin.pl", "p"),
    example("A cut that loses an answer", "cut.pl", "only_b(X)", { show: "ld-tree" }),
    example("A red cut", "cut.pl", "max(2, 5, Z)", { show: "cuts" }),
    example("Negation as failure", "cut.pl", "col(X), \\+ taken(X)"),
    example("Quicksort", "lists.pl", "quick([2,1], Ys)", { show: "proof" }),
    example("Left recursion", "loops.pl", "path(a, X)", { show: "outcome", seconds: 1 }),
    example("The least model", "model.pl", "q", on("fixpoint", "trace")),
  ],
  "Linear logic": [
    example("A vending machine", "vending.llp", "coin, coin -o tea", on("linear", "proof")),
    example("Binary addition", "binary.llp", "plus(o(i(e)), i(i(e)), R)", on("linear", "proof")),
    example("Permutations", "permutations.llp", "perm([a, b], P)", on("linear", "proof")),
    example("A badly moded addition", "binary.pl", "plus(i(e), i(e), R)", {
      show: "modes",
      modes: "swapped(+,+,-)",
    }),
  ],
  "Everyday Prolog": [
    example("Why it fails", "misspelt_atom.pl", "share(ada, B, piza)", { show: "why" }),
    example("Why it throws", "sum_before_call.pl", "len([a, b], N)", { show: "why" }),
    example("Why it loops", "no_guard.pl", "factorial(3, F)", { show: "why", seconds: 1 }),
    example("The evidence for a “no”", "everyday.pl", "sibling(leo, Y)", { show: "refutation" }),
    example("A grammar", "everyday.pl", "phrase(greeting, [hello, eva])", { show: "ports" }),
    example("A program for SWI-Prolog", "roman.pl", "to_roman(6, R)", { dialect: "swi", show: "proof" }),
  ],
};
