import { element, iconButton } from "../common/dom";
import { machinesOf } from "../work/requests";
import { choices, ranges, readWork, type Work } from "../work/work";
import type { Context } from "./context";

type Control = HTMLSelectElement | HTMLInputElement | HTMLTextAreaElement;

/** The machines, the dialect and the budgets. */
export class Settings {
  readonly element: HTMLElement;
  private readonly fields = new Map<keyof Work, { label: HTMLElement; control: Control }>();

  constructor(private readonly context: Context) {
    const machines = context.about.machines.map(({ name }) => name);
    const rare = element(
      "div",
      "rare",
      this.number("answers", "Answers, at most"),
      this.number("seconds", "Seconds, at most"),
      this.number("nodes", "Nodes (--max-nodes)"),
      this.choice("select", "Selected goal", choices.select),
      this.choice("occurs", "Occurs check", choices.occurs),
      this.choice("unknown", "Unknown predicates", choices.unknown),
      this.field("input", "What the program reads", element("textarea", "field")),
    );
    const disclose = (open: boolean) => {
      rare.hidden = !open;
      more.setAttribute("aria-expanded", String(open));
    };
    const sliders =
      "M2 5h7m4 0h1M2 11h1m4 0h7M9 5a2 2 0 1 0 4 0 2 2 0 0 0-4 0M3 11a2 2 0 1 0 4 0 2 2 0 0 0-4 0";
    const more = iconButton("More settings", sliders, () => disclose(rare.hidden));
    disclose(false);
    this.element = element(
      "div",
      "settings",
      this.choice("machine", "Machine", machines),
      this.choice("versus", "beside", ["", ...machines]),
      this.choice("dialect", "Dialect", choices.dialect),
      more,
      rare,
    );
  }

  update(): void {
    const { work, about } = this.context;
    const unused: Partial<Record<keyof Work, boolean>> = {
      machine: work.tab === "rules",
      versus: work.tab !== "run",
      select: !machinesOf(work, about).some(({ selects }) => selects),
    };
    for (const [key, { label, control }] of this.fields) {
      control.value = key === "nodes" && work.nodes === 0 ? "" : String(work[key]);
      label.hidden = unused[key] ?? false;
    }
  }

  private choice(key: keyof Work, name: string, values: readonly string[]): HTMLElement {
    return this.field(
      key,
      name,
      element("select", "", ...values.map((value) => new Option(value || "none", value))),
    );
  }

  private number(key: keyof typeof ranges, name: string): HTMLElement {
    const [min, max] = ranges[key];
    return this.field(
      key,
      name,
      Object.assign(element("input", "field"), { type: "number", min, max, placeholder: "usual" }),
    );
  }

  private field(key: keyof Work, name: string, control: Control): HTMLElement {
    control.setAttribute("aria-label", name);
    control.addEventListener("change", () =>
      this.context.apply({ [key]: readWork(new Map([[key, control.value]])).work[key] }),
    );
    const label = element("label", "", element("span", "", name), control);
    this.fields.set(key, { label, control });
    return label;
  }
}
