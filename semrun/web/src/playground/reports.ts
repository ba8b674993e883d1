// The analyses, whose results are text.
import { button, element } from "../common/dom";
import type { Event, Report } from "../protocol";
import { failure, withPlaces } from "../results/messages";
import { textField } from "../results/query_line";
import { reworded } from "../results/wording";
import type { Context } from "./context";
import { loadingOf, machinesOf, programName, queryingOf, rulesOf } from "../work/requests";

export const analyses = {
  why: "Why the query fails, loops, throws or succeeds.",
  outcome: "Whether the search fails, ends, diverges or has endless answers.",
  cuts: "Whether the cuts change the answers, and which cut loses which.",
  modes: "Whether a call with ground inputs (+) has ground outputs (-).",
  test: "Whether the rules are sound and complete on random programs.",
};
export type Analysis = keyof typeof analyses;

export function isAnalysis(show: string): show is Analysis {
  return Object.hasOwn(analyses, show);
}

function reportText({ work, sources }: Context, { text }: Report<unknown>): HTMLElement {
  return element("pre", "report", ...withPlaces(reworded(text), programName(work), sources.goTo));
}

async function testRules(context: Context, body: HTMLElement, signal: AbortSignal): Promise<HTMLElement[]> {
  const progress = body.appendChild(element("progress"));
  const hear = (event: Event) =>
    event.event === "progress" && Object.assign(progress, { max: event.of, value: event.done });
  const report = await context.engine.ask({ command: "test", rules: rulesOf(context.work) }, signal, hear);
  const { program, query } = report.record;
  // The command line writes a Prolog file, with its findings and the way to run it as comments.
  const findings = element("pre", "report", report.text.replace(/^% Save this[^]*|^% /gm, "").trimEnd());
  if (program === undefined || query === undefined) return [findings];
  const draw = () =>
    context.open({ ...context.work, name: "counterexample.pl", program, query, show: "derivation", step: 0 });
  const counterexample = element("pre", "report output", `${program}?- ${query}.`);
  return [findings, counterexample, button("Run the counterexample", draw, "primary")];
}

async function analyse(
  context: Context,
  analysis: Analysis,
  body: HTMLElement,
  signal: AbortSignal,
): Promise<HTMLElement[]> {
  const { engine, work, about } = context;
  if (analysis === "test") return testRules(context, body, signal);
  if (analysis !== "modes")
    return [
      reportText(
        context,
        await engine.ask({ command: analysis, ...queryingOf(work, machinesOf(work, about)[0]) }, signal),
      ),
    ];
  const modes = work.modes.match(/[^\s,(]+\s*(\([^)]*\)?)?/g)?.map((mode) => mode.trim());
  return [
    reportText(
      context,
      await engine.ask(
        { command: "modes", ...loadingOf(work), query: work.query, modes, explain: !!modes },
        signal,
      ),
    ),
  ];
}

function modesField(context: Context, again: () => void): HTMLElement {
  const field = textField("Modes to check", "such as plus(+,+,-)");
  field.value = context.work.modes;
  field.addEventListener("change", () => {
    context.note({ modes: field.value });
    again();
  });
  return field;
}

export function reportPane(
  context: Context,
  analysis: Analysis,
  until: () => AbortSignal,
): { element: HTMLElement; show: () => Promise<void> } {
  const body = element("div", "report-body");
  body.tabIndex = 0;
  const show = async () => {
    const superseded = until();
    body.replaceChildren();
    body.setAttribute("aria-busy", "true");
    await context.activity.run(async (signal) => {
      const said = await analyse(context, analysis, body, signal).catch((error: unknown) =>
        failure(error, context.sources.goTo),
      );
      if (superseded.aborted) return;
      body.replaceChildren(...said);
      body.setAttribute("aria-busy", "false");
    }, superseded);
  };
  const bar = element("div", "bar", element("p", "title", analyses[analysis]));
  if (analysis === "modes") bar.append(modesField(context, () => void show()));
  return { element: element("div", "drawing", bar, body), show };
}
