import { button, element, iconButton, named } from "../common/dom";
import type { ViewKind } from "../protocol";
import { Latest } from "../results/activity";
import { Drawing, type Subject } from "../results/drawing";
import type { Lines } from "../stepper/frames";
import { machinesOf, queryingOf, rulesOf, viewsOf } from "../work/requests";
import { isAnalysis } from "../work/work";
import { captions, type Shown } from "./captions";
import type { Context } from "./context";
import { Report } from "./report";

/** The views and the analyses of the query, one at a time. */
export class Exhibit {
  private readonly menu = element("div", "menu");
  private readonly query = element("code", "query");
  private readonly stage = element("div", "stage");
  readonly element: HTMLElement;
  private readonly latest = new Latest();
  private drawings: Drawing[] = [];

  constructor(
    private readonly context: Context,
    enlarge: () => boolean,
  ) {
    const larger = iconButton("Fill the window", "M9 3h4v4M13 3 9 7M7 13H3V9m0 4 4-4", () => {
      larger.setAttribute("aria-pressed", String(enlarge()));
      this.show();
    });
    larger.classList.add("enlarge");
    larger.setAttribute("aria-pressed", "false");
    this.element = element(
      "section",
      "card exhibit",
      element("div", "top", this.menu, this.query, larger),
      this.stage,
    );
  }

  show(): void {
    const shown = this.updateMenu();
    const until = this.clear();
    const { context } = this;
    const needsQuery = !["rules", "test", "modes"].includes(shown);
    this.query.textContent = `?- ${context.work.query}`;
    if (needsQuery && context.work.query.trim() === "") {
      this.stage.replaceChildren(element("p", "nothing", "Type a query and run it, to see it here."));
    } else if (isAnalysis(shown)) {
      const report = new Report(context, shown, () => this.latest.next());
      this.stage.replaceChildren(report.element);
      void report.show();
    } else {
      this.drawings = this.drawingsOf(shown, until);
      this.stage.replaceChildren(...this.drawings.map((drawing) => drawing.element));
      for (const drawing of this.drawings) void drawing.show();
    }
  }

  /** Gives the signal that comes with the next clearing. */
  clear(): AbortSignal {
    this.drawings = [];
    this.stage.replaceChildren();
    this.context.sources.showClause([0, 0]);
    return this.latest.next();
  }

  /** A key that no control has taken steps each machine. */
  press(event: KeyboardEvent): void {
    const taken = this.drawings.filter(({ stepper }) => stepper?.press(event));
    if (taken.length > 0) event.preventDefault();
  }

  private drawingsOf(shown: ViewKind | "rules", until: AbortSignal): Drawing[] {
    const { context } = this;
    const { work, engine, sources } = context;
    const machines = work.tab === "rules" ? [undefined] : machinesOf(work, context.about);
    return machines.map((machine, index) => {
      const subject: Subject =
        shown === "rules"
          ? { command: "figures", ...(machine ? { machine: machine.name } : { rules: rulesOf(work) }) }
          : { command: "view", view: shown, ...queryingOf(work, machine), maxNodes: work.nodes || undefined };
      const onStep = (step: number, lines: Lines) => {
        if (index === 0) context.note({ step });
        if (context.work.program === work.program) sources.showClause(lines);
      };
      return new Drawing(engine, subject, {
        title: (machines.length > 1 ? machine?.name : captions[shown]) ?? "",
        step: work.step,
        onStep,
        goTo: sources.goTo,
        working: (job) => context.activity.run(job, until),
      });
    });
  }

  /** Gives what was asked for, or else the first that there is. */
  private updateMenu(): Shown {
    const { work, about } = this.context;
    const groups: Record<string, Shown[]> = {
      Draw: [...viewsOf(work, about), "rules"],
      Ask: work.tab === "rules" ? ["test"] : ["why", "outcome", "cuts", "modes"],
    };
    const all = Object.values(groups).flat();
    const shown = all.find((name) => name === work.show) ?? all[0] ?? "rules";
    const hadFocus = this.menu.matches(":focus-within");
    const choice = (name: Shown) => {
      const made = button(name, () =>
        this.context.apply({ show: name, step: Math.min(1, this.context.work.step) }),
      );
      made.setAttribute("aria-pressed", String(name === shown));
      return made;
    };
    this.menu.replaceChildren(
      ...Object.entries(groups).map(([title, names]) => {
        const group = named(
          title,
          element("div", "choices", element("span", "", title), ...names.map(choice)),
        );
        group.setAttribute("role", "group");
        return group;
      }),
    );
    if (hadFocus) this.menu.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
    return shown;
  }
}
