// All that a link carries and a reload keeps.

export const choices = {
  tab: ["run", "rules", "check"],
  dialect: ["classic", "swi", "iso"],
  select: ["left", "right"],
  occurs: ["on", "off"],
  unknown: ["error", "fail"],
  against: ["machines", "rules"],
} as const;

/** The least and the most. A link can ask for no more. */
export const ranges = {
  answers: [1, 1000],
  nodes: [0, 1000],
  seconds: [1, 600],
  step: [0, 1_000_000],
} as const;

const analyses = ["why", "outcome", "cuts", "modes", "test"] as const;
export type Analysis = (typeof analyses)[number];

export function isAnalysis(show: string): show is Analysis {
  return analyses.some((name) => name === show);
}

/** Which machines and views there are is for the module to say. */
const texts = [
  "name",
  "program",
  "query",
  "machine",
  "versus",
  "show",
  "rules",
  "typed",
  "modes",
  "input",
] as const;

export type Work = { [Key in keyof typeof choices]: (typeof choices)[Key][number] } & Record<
  keyof typeof ranges,
  number
> &
  Record<(typeof texts)[number], string>;

export const blank: Readonly<Work> = {
  tab: "run",
  name: "program.pl",
  program: "",
  query: "",
  machine: "prolog",
  /** A second machine, beside the first. */
  versus: "",
  dialect: "classic",
  show: "tree",
  /** 0 for the whole picture. */
  step: 0,
  rules: "",
  typed: "",
  /** What the typed text is held to. */
  against: "machines",
  modes: "",
  input: "",
  select: "left",
  occurs: "on",
  unknown: "error",
  answers: 20,
  /** 0 leaves it to the view. */
  nodes: 0,
  seconds: 5,
};

/** From fields that anyone may have written. `refused` names those whose value is not one that they can have. */
export function readWork(fields: ReadonlyMap<string, unknown>): { work: Work; refused: string[] } {
  const work: Record<string, unknown> = { ...blank };
  const refused: string[] = [];
  const take = (key: string, read: (value: string) => unknown) => {
    if (!fields.has(key)) return;
    const value = read(String(fields.get(key)));
    if (value === undefined) refused.push(key);
    else work[key] = value;
  };
  for (const key of texts) take(key, (value) => value.replace(/\r\n?/g, "\n"));
  for (const [key, allowed] of Object.entries(choices))
    take(key, (value) => allowed.find((choice) => choice === value));
  for (const [key, [least, most]] of Object.entries(ranges))
    take(key, (value) => (/^\d+$/.test(value) ? Math.max(least, Math.min(most, Number(value))) : undefined));
  return { work: work as Work, refused };
}

/** Whether the change is one that the user would be sorry to lose. */
export function isWriting(change: Partial<Work>): boolean {
  return ["program", "query", "rules", "typed", "input"].some((key) => key in change);
}
