// From the user's work to what the module is asked.
import type { Loading, Machine, Querying, Replies, SourceFile, ViewKind } from "../protocol";
import { blank, isAnalysis, readWork, type Work } from "./work";

export type About = Replies["about"];
export const rulesName = "system.rules";

/** The first, and any second. None under a system of rules. */
export function machinesOf(work: Work, about: About): About["machines"] {
  if (work.tab === "rules") return [];
  const names = work.tab === "run" ? [work.machine, work.versus] : [work.machine];
  return names.flatMap((name) => about.machines.filter((machine) => machine.name === name));
}

export function viewsOf(work: Work, about: About): ViewKind[] {
  return work.tab === "rules"
    ? about.ruleViews
    : [...new Set(machinesOf(work, about).flatMap(({ views }) => views))];
}

export function rulesOf(work: Work): SourceFile {
  return { name: rulesName, text: work.rules };
}

/** It is the name's ending that makes a program linear. */
export function programName(work: Work, machine: string | undefined = work.machine): string {
  const stem = work.name.replace(/\.\w+$/, "") || "program";
  return stem + (machine === "linear" && work.tab !== "rules" ? ".llp" : ".pl");
}

export function loadingOf(work: Work, machine?: Machine): Loading {
  return {
    program: { name: programName(work, machine), text: work.program },
    dialect: work.dialect === "classic" ? undefined : work.dialect, // which leaves the program its own choice
    occursCheck: work.occurs === "on",
    unknown: work.unknown === "error" ? undefined : work.unknown,
    seconds: work.seconds,
  };
}

export function queryingOf(work: Work, machine: About["machines"][number] | undefined): Querying {
  return {
    ...loadingOf(work, machine?.name),
    query: work.query,
    answers: work.answers,
    input: work.input,
    machine: machine?.name,
    select: machine?.selects ? work.select : undefined,
    rules: work.tab === "rules" ? rulesOf(work) : undefined,
  };
}

/** As `readWork`, but with machines that there are. A view or a file's name may imply the machine. */
export function readFields(fields: ReadonlyMap<string, unknown>, about: About): ReturnType<typeof readWork> {
  const { work, refused } = readWork(fields);
  for (const key of ["machine", "versus"] as const) {
    if (work[key] === blank[key] || about.machines.some(({ name }) => name === work[key])) continue;
    refused.push(key);
    work[key] = blank[key];
  }
  const able = about.machines.filter(({ views }) => views.some((view) => view === work.show));
  if (able.length === 0 && work.show !== "rules" && !isAnalysis(work.show)) refused.push("show");
  if (!fields.has("machine")) {
    const implied = able.find(({ name }) => name === blank.machine) ?? able[0];
    work.machine = work.name.endsWith(".llp") ? "linear" : (implied?.name ?? blank.machine);
  }
  return { work, refused };
}
