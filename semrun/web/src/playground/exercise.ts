import { button, element, named } from "../common/dom";
import { Editor } from "../editor/editor";
import type { Replies, ViewKind } from "../protocol";
import { Latest } from "../results/activity";
import { failure, judged, Legend } from "../results/messages";
import { reworded } from "../results/wording";
import { loadingOf, machinesOf, queryingOf, rulesOf } from "../work/requests";
import type { Context } from "./context";
import { saveButton } from "./sources";

const typedName = "typed.txt";
const typingPause = 700; // milliseconds
const placeholder = `Type a proof, a trace or a tree. A proof has its premises indented:

even(s(s(z)))   by evs
  even(z)       by evz`;

/** A proof, trace or tree that the student types, with its first wrong line marked. */
export class Exercise {
  private readonly editor: Editor;
  private readonly form = named("What to type", element("select"));
  private readonly byRules = Object.assign(element("input"), { type: "checkbox" });
  private readonly rulesChoice = element("label", "", this.byRules, " by my rules");
  private readonly result = element("div", "answers result");
  readonly element: HTMLElement;
  private readonly latest = new Latest();
  private filled = "";
  private timer: number | undefined;

  constructor(private readonly context: Context) {
    this.editor = new Editor({
      name: "Your derivation",
      language: "typed",
      placeholder,
      onEdit: (text) => this.edit(text),
    });
    this.result.setAttribute("aria-live", "polite");
    this.byRules.addEventListener("change", () =>
      context.apply({ against: this.byRules.checked ? "rules" : "machines" }),
    );
    const bar = element(
      "div",
      "bar",
      element("label", "title", "Start from the query's ", this.form),
      this.rulesChoice,
      element(
        "div",
        "joined",
        button("With gaps", () => void this.fill("rules,unifiers,2-")),
        button("Solved", () => void this.fill()),
      ),
      saveButton("your derivation", () => ({ name: typedName, text: context.work.typed })),
    );
    this.element = element("section", "card source exercise", bar, this.editor.element, this.result);
  }

  update(): void {
    const { work, about } = this.context;
    this.editor.text = work.typed;
    this.rulesChoice.hidden = work.rules.trim() === "";
    this.byRules.checked = work.against === "rules";
    const forms = this.rules() ? ["derivation"] : (machinesOf(work, about)[0]?.outlines ?? []);
    const chosen = this.form.value;
    this.form.replaceChildren(...forms.map((form) => new Option(form, form, false, form === chosen)));
  }

  check(): Promise<void> {
    const { engine, work } = this.context;
    return this.attempt(async (signal) => {
      if (work.typed.trim() === "")
        return [element("p", "meaning", "It is checked against the program as you type.")];
      const typed = { name: typedName, text: work.typed };
      const query = work.query.trim() || undefined;
      return this.judge(
        await engine.ask({ command: "check", ...loadingOf(work), typed, query, rules: this.rules() }, signal),
      );
    });
  }

  private rules() {
    const { work } = this.context;
    return work.against === "rules" && work.rules.trim() !== "" ? rulesOf(work) : undefined;
  }

  private edit(typed: string): void {
    this.context.note({ typed });
    this.latest.next();
    this.result.setAttribute("aria-busy", "true");
    this.result.replaceChildren();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.check(), typingPause);
  }

  /** As an edit, which can be undone. What the user had typed also stays on the shelf. */
  private fill(blank?: string): Promise<void> {
    const { engine, work, about } = this.context;
    const view = this.form.value as ViewKind;
    const rules = this.rules();
    const querying = { ...queryingOf(work, rules ? undefined : machinesOf(work, about)[0]), rules };
    const answers = view === "proof" || view === "derivation" ? 1 : work.answers;
    return this.attempt(async (signal) => {
      const { text, note = "" } = await engine.ask(
        { command: "view", view, format: "outline", blank, ...querying, answers },
        signal,
      );
      if (text === undefined) return [element("p", "message", reworded(note))];
      if (work.typed.trim() !== "" && work.typed !== this.filled) this.context.setAside();
      this.editor.type((this.filled = text));
      return [];
    });
  }

  private async attempt(job: (signal: AbortSignal) => Promise<HTMLElement[]>): Promise<void> {
    const { activity, sources } = this.context;
    const superseded = this.latest.next();
    clearTimeout(this.timer);
    this.editor.mark([]);
    this.editor.shade([0, 0], "wrong");
    this.result.replaceChildren();
    this.result.setAttribute("aria-busy", "true");
    await activity.run(async (signal) => {
      const said = await job(signal).catch((error: unknown) => failure(error, sources.goTo));
      if (superseded.aborted) return;
      this.result.replaceChildren(...said);
      this.result.setAttribute("aria-busy", "false");
    }, superseded);
  }

  private judge({ text, record }: Replies["check"]): HTMLElement[] {
    const { line, reason = text, findings = [] } = record;
    if (record.ok) {
      const legend = new Legend(this.context.about.verdicts);
      for (const finding of findings) legend.add(finding);
      const headline =
        findings.length > 0 ? "No line is wrong." : "No line is wrong, but nothing is established yet.";
      return [
        element("p", "headline", headline),
        ...findings.map((finding) => judged("finding", finding.claim, { ...finding, reason: finding.note })),
        legend.element,
      ];
    }
    const complaint = element("p", "message error", reworded(reason));
    if (!line) return [complaint];
    const column = (this.context.work.typed.split("\n")[line - 1] ?? "").search(/\S|$/) + 1;
    const at = { file: typedName, line, column };
    this.editor.mark([{ severity: "error", message: reason, text, at }]);
    this.editor.shade([line, line], "wrong");
    complaint.prepend(
      button(`Line ${line}`, () => this.editor.goTo(at), "link"),
      ": ",
    );
    return [complaint];
  }
}
