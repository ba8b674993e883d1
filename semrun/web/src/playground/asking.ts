import { element } from "../common/dom";
import type { Diagnostic } from "../protocol";
import { Latest } from "../results/activity";
import { Answers } from "../results/answers";
import { Legend } from "../results/messages";
import { QueryLine } from "../results/query_line";
import { machinesOf, queryingOf } from "../work/requests";
import type { Context } from "./context";
import { Settings } from "./settings";

/** The query, how to run it, and the answers of each machine. */
export class Asking {
  readonly line: QueryLine;
  private readonly settings: Settings;
  private readonly runs = element("div", "runs");
  readonly element: HTMLElement;
  private readonly latest = new Latest();

  constructor(
    private readonly context: Context,
    run: () => void,
  ) {
    this.line = new QueryLine(run, () => context.activity.stop());
    this.line.field.addEventListener("input", () => context.note({ query: this.line.field.value }));
    this.settings = new Settings(context);
    this.runs.tabIndex = 0;
    this.runs.setAttribute("role", "log");
    this.runs.setAttribute("aria-label", "Answers");
    this.element = element("section", "card asking", this.line.element, this.settings.element, this.runs);
  }

  update(): void {
    const { work } = this.context;
    if (this.line.field.value !== work.query) this.line.field.value = work.query.replaceAll("\n", " ");
    const checks = work.tab === "check";
    this.line.field.placeholder = checks ? "what is to be shown, or nothing" : "a goal";
    this.line.runButton.textContent = checks ? "Check" : "Run";
    this.runs.hidden = checks;
    this.settings.update();
  }

  clear(): void {
    this.latest.next();
    this.runs.replaceChildren();
  }

  run(): void {
    const { context } = this;
    const { work, sources } = context;
    const until = this.latest.next();
    const machines = work.tab === "rules" ? [undefined] : machinesOf(work, context.about);
    const marks = new Map<string, Diagnostic>();
    const mark = (diagnostics: Diagnostic[]) => {
      for (const diagnostic of diagnostics) marks.set(diagnostic.text, diagnostic);
      if (context.work.program === work.program && context.work.rules === work.rules)
        sources.mark([...marks.values()]);
    };
    const legend = new Legend(context.about.verdicts);
    const columns = element("div", "columns");
    this.runs.replaceChildren(columns, legend.element);
    for (const machine of machines) {
      const answers = new Answers(context.engine, { goTo: sources.goTo, mark, legend });
      if (machine && machines.length > 1) answers.element.prepend(element("h2", "", machine.name));
      columns.append(answers.element);
      const request = queryingOf(work, machine);
      void context.activity.run((signal) => answers.run(request, signal), until);
    }
  }
}
