// The JSON that goes to and from the WebAssembly module, whose C++ is in ../module.
// Each request stands alone: it loads its program anew, and leaves nothing behind.
// A `text` is what the command line prints, and a `record` is what it prints under --json.
import type { Frames } from "./stepper/frames";

export type Machine = "backchain" | "goalstack" | "backtrack" | "prolog" | "linear" | "breadth" | "fixpoint";
export type Dialect = "classic" | "swi" | "iso";
export type Verdict = "proved" | "complete" | "pruned" | "conditional" | "rejected";
export type EndKind =
  "exhausted" | "answer-limit" | "step-limit" | "memory-limit" | "error" | "halt" | "interrupted";
export type ViewKind =
  | "proof"
  | "derivation"
  | "partial"
  | "trace"
  | "tree"
  | "ld-tree"
  | "ports"
  | "refutation"
  | "theorem-1"
  | "theorem-3"
  | "theorem-5.1";

export interface SourceFile {
  name: string;
  text: string;
}

/** Lines and columns count from 1, and columns in code points. A query's file is `query`. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Diagnostic {
  severity: "error" | "warning";
  message: string;
  at?: Place;
  /** With the place, the line and a caret. */
  text: string;
}

// Requests.

export interface Loading {
  /** A name that ends in `.llp` makes it a linear program. */
  program: SourceFile;
  /** Those that the program may include or import. It can open no other. */
  files?: SourceFile[];
  /** By default classic, unless the program expects swi. */
  dialect?: Dialect;
  occursCheck?: boolean;
  unknown?: "error" | "fail";
  /** With no step budget, a run may take `seconds`: by default 5. */
  steps?: number;
  seconds?: number;
  /** By default 256. */
  megabytes?: number;
}

export interface Querying extends Loading {
  query: string;
  /** By default the one that the view or the program implies. */
  machine?: Machine;
  select?: "left" | "right";
  /** A system of rules to run by, in place of a machine. */
  rules?: SourceFile;
  /** By default 20. */
  answers?: number;
  /** What the program reads. */
  input?: string;
}

export interface Rendering {
  /** Graphviz draws `dot` with the engine `nop2`. */
  format: "text" | "outline" | "dot" | "tex" | "steps";
  /** In characters. */
  width?: number;
  /** TeX with no preamble. */
  fragment?: boolean;
}

export interface Requests {
  about: object;
  /** Runs the directives, and no query. */
  load: Loading & { rules?: SourceFile };
  /** `check` is true by default. */
  run: Querying & { check?: boolean };
  /** Runs the query for a picture of it. `blank` is as for --blank. */
  view: Querying &
    Rendering & { view: ViewKind; maxNodes?: number; maxTerm?: number; frame?: number; blank?: string };
  /** `width` is in characters. */
  why: Querying & { width?: number };
  outcome: Querying & { width?: number };
  cuts: Querying;
  /** Each is as `plus(+,+,-)` or `plus/3`. With none: those declared, or else the modes of the query's predicates. */
  modes: Loading & { modes?: string[]; query?: string; explain?: boolean };
  /** The inference rules of a machine, or of a system of rules. */
  figures: Rendering & ({ machine: Machine } | { rules: SourceFile });
  /** Tries a system of rules on random programs: by default 1000, with seed 1. */
  test: { rules: SourceFile; cases?: number; seed?: number };
  /** Checks a typed proof, trace, tree or derivation. */
  check: Loading & { typed: SourceFile; query?: string; rules?: SourceFile };
}

export type Command = keyof Requests;
export type Request<C extends Command = Command> = { [K in C]: { command: K } & Requests[K] }[C];

// What is told while a request is at work.

export interface Judgement {
  verdict?: Verdict;
  assumptions?: string[];
  /** Of a rejection. */
  reason?: string;
}

export interface Answer extends Judgement {
  answer: Record<string, string>;
  constraints?: string[];
  /** What a system of rules has made of the other variables of its `start`. */
  results?: Record<string, string>;
}

export type Event =
  | { event: "answer"; text: string; record: Answer }
  | { event: "output"; channel: "output" | "error"; text: string }
  | { event: "diagnostic"; diagnostic: Diagnostic }
  | { event: "progress"; done: number; of: number };

// Replies.

export interface End extends Judgement {
  end: EndKind;
  answers: number;
  steps: number;
  error?: string;
  at?: Place;
}

/** What the stepper shows. */
export type Steps = Frames<{ dot: string }>;

/** `steps` for that format and `text` for the others. It has neither if there is nothing to draw, and `note` says so. */
export interface Picture {
  text?: string;
  steps?: Steps;
  note?: string;
}

/** An analysis. Its text is set for a monospaced font, and `status` is the command's exit status. */
export interface Report<Last> {
  text: string;
  /** The last line under --json. */
  record: Last;
  status: number;
}

export interface Replies {
  about: {
    version: string;
    machines: { name: Machine; views: ViewKind[]; outlines: ViewKind[]; selects: boolean }[];
    /** The views of a run by a system of rules. */
    ruleViews: ViewKind[];
    /** A sentence for each. */
    verdicts: Record<Verdict, string>;
  };
  /** `queries` are the program's `?- Goal.` lines, and `predicates` its own, as `plus/3`. */
  load: { queries: string[]; predicates: string[] };
  /** `text` says why the run ended, and of an error also where, with the calls. Under rules there is no `machine`. */
  run: { text: string; record: End; machine?: Machine };
  view: Picture;
  why: Report<{ why: "fails" | "loops" | "error" | "succeeds" | "unknown"; at?: Place }>;
  outcome: Report<{ outcome: string }>;
  cuts: Report<{ cuts: "green" | "red" | "unknown" }>;
  modes: Report<{ ok: boolean }>;
  figures: Picture;
  /** A failure has the smallest `program` and `query` that show it. */
  test: Report<{
    ok: boolean;
    cases: number;
    property?: string;
    explanation?: string;
    program?: string;
    query?: string;
  }>;
  /** `line` is the first wrong one. */
  check: Report<{
    ok: boolean;
    verdict?: Verdict | "unreadable";
    line?: number;
    reason?: string;
    findings?: (Judgement & { claim: string; note?: string })[];
  }>;
}

export interface Refusal {
  ok: false;
  /** `input`: the program, the query or the request cannot be used. `memory`: it ran out, outside a run's budget. */
  failure: "input" | "memory";
  /** There is at least one. */
  diagnostics: Diagnostic[];
}

export type Reply<C extends Command = Command> = ({ ok: true } & Replies[C]) | Refusal;

// The module, as `instantiate` of ./module.ts gives it.

export interface Semrun {
  /**
   * Returns when the work is done, so a page calls it in a worker and stops it by ending the worker.
   * If it throws, the instance is spoilt and a new one is needed.
   */
  ask<C extends Command>(request: Request<C>, listen?: (event: Event) => void): Reply<C>;
}

export type Instantiate = (compiled: WebAssembly.Module) => Promise<Semrun>;
