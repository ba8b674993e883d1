import type { ViewKind } from "../protocol";
import type { Analysis } from "../work/work";

export type Shown = ViewKind | "rules" | Analysis;

/** A view that is not here is shown all the same, with no caption. */
export const captions: Partial<Record<Shown, string>> = {
  proof: "The proof of each answer, in the program's clauses.",
  derivation: "The derivation of each answer, rule by rule.",
  partial: "The proof as it grows, with the attempts that fail.",
  trace: "Each state, and the rule that leads on from it.",
  tree: "The search, as the machine made it.",
  "ld-tree": "The whole search, also where Prolog does not go.",
  ports: "Each call, exit, redo and failure.",
  refutation: "Why there is no answer, or no other.",
  "theorem-1": "From a derivation with a goal stack to one without.",
  "theorem-3": "From a derivation without a goal stack to one with.",
  "theorem-5.1": "From a derivation in A / S / F to a proof.",
  rules: "The inference rules that the run goes by.",
  why: "Why the query fails, loops, throws or succeeds.",
  outcome: "Whether the search fails, ends, diverges or has endless answers.",
  cuts: "Whether the cuts change the answers, and which cut loses which.",
  modes: "Whether a call with ground inputs (+) has ground outputs (-).",
  test: "Whether the rules are sound and complete on random programs.",
};
