// What each analysis asks of the module, and how its reply is set out.
import { button, element } from "../common/dom";
import type { Event, Report } from "../protocol";
import { withPlaces } from "../results/messages";
import { reworded } from "../results/wording";
import { loadingOf, machinesOf, programName, queryingOf, rulesOf } from "../work/requests";
import type { Analysis } from "../work/work";
import type { Context } from "./context";

/** `meanwhile` may be given something to show while the work goes on. */
type Analyse = (context: Context, signal: AbortSignal, meanwhile: HTMLElement) => Promise<HTMLElement[]>;

function reportText({ work, sources }: Context, { text }: Report<unknown>): HTMLElement[] {
  return [element("pre", "report", ...withPlaces(reworded(text), programName(work), sources.goTo))];
}

function ofQuery(command: "why" | "outcome" | "cuts"): Analyse {
  return async (context, signal) => {
    const { engine, work, about } = context;
    const querying = queryingOf(work, machinesOf(work, about)[0]);
    return reportText(context, await engine.ask({ command, ...querying }, signal));
  };
}

const checkModes: Analyse = async (context, signal) => {
  const { engine, work } = context;
  const modes = work.modes.match(/[^\s,(]+(\([^)]*\)?)?/g) ?? undefined;
  const request = { ...loadingOf(work), query: work.query, modes, explain: modes !== undefined };
  return reportText(context, await engine.ask({ command: "modes", ...request }, signal));
};

const testRules: Analyse = async (context, signal, meanwhile) => {
  const progress = meanwhile.appendChild(element("progress"));
  const hear = (event: Event) => {
    if (event.event === "progress") Object.assign(progress, { max: event.of, value: event.done });
  };
  const { text, record } = await context.engine.ask(
    { command: "test", rules: rulesOf(context.work) },
    signal,
    hear,
  );
  // The text is a Prolog file, with the findings and the command that runs it as comments.
  const findings = element("pre", "report", text.replace(/^% Save this[^]*|^% /gm, "").trimEnd());
  const { program, query } = record;
  if (program === undefined || query === undefined) return [findings];
  const work = { name: "counterexample.pl", program, query, show: "derivation", step: 0 };
  return [
    findings,
    element("pre", "report output", `${program}?- ${query}.`),
    button("Run the counterexample", () => context.open({ ...context.work, ...work }), "primary"),
  ];
};

export const analyses: Record<Analysis, Analyse> = {
  why: ofQuery("why"),
  outcome: ofQuery("outcome"),
  cuts: ofQuery("cuts"),
  modes: checkModes,
  test: testRules,
};
