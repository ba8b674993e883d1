import { button, element, named } from "../common/dom";
import { Editor } from "../editor/editor";
import { Refused } from "../engine/engine";
import type { Diagnostic, Event, Place } from "../protocol";
import { Latest } from "../results/activity";
import { save } from "../results/download";
import type { Lines } from "../stepper/frames";
import { loadingOf, programName, rulesName, rulesOf } from "../work/requests";
import type { Context } from "./context";

const typingPause = 500; // milliseconds

export function saveButton(what: string, file: () => { name: string; text: string }): HTMLElement {
  const act = () => save(file().name, new Blob([file().text], { type: "application/octet-stream" }));
  return named(`Save ${what}`, button("Save", act, "quiet"));
}

/** The editors of the program and of a system of rules, with their errors and warnings. */
export class Sources {
  private readonly program: Editor;
  private readonly rules: Editor;
  private readonly name = element("p", "title");
  private readonly rulesCard: HTMLElement;
  readonly elements: HTMLElement[];
  private readonly loading = new Latest();
  private timer: number | undefined;

  constructor(private readonly context: Context) {
    const editor = (part: "program" | "rules", name: string, placeholder: string) =>
      new Editor({ name, placeholder, language: "clauses", onEdit: (text) => this.edit(part, text) });
    this.program = editor("program", "Program", "Type a program, or drop a file here.");
    this.rules = editor("rules", "Rules", "Each clause is a rule, with its conclusion for a head.");
    const card = (kind: string, title: HTMLElement, saver: HTMLElement, { element: text }: Editor) =>
      element("section", `card source ${kind}`, element("div", "bar", title, saver), text);
    const saveRules = saveButton("the rules", () => rulesOf(context.work));
    const saveProgram = saveButton("the program", () => loadingOf(context.work).program);
    this.rulesCard = card("rules-source", element("p", "title", rulesName), saveRules, this.rules);
    this.elements = [this.rulesCard, card("program-source", this.name, saveProgram, this.program)];
  }

  update(): void {
    const { work } = this.context;
    this.name.textContent = programName(work);
    this.rulesCard.hidden = work.tab !== "rules";
    this.program.text = work.program;
    this.rules.text = work.rules;
  }

  /** These stand, in place of those of a load that is still to come. */
  readonly mark = (diagnostics: Diagnostic[]): void => {
    clearTimeout(this.timer);
    this.loading.next();
    for (const editor of [this.program, this.rules])
      editor.mark(diagnostics.filter(({ at }) => at && this.editorOf(at) === editor));
  };

  readonly goTo = (place: Place): void => this.editorOf(place)?.goTo(place);

  readonly showClause = (lines: Lines): void => {
    this.program.shade(lines, "used");
    this.program.reveal(lines[0]);
  };

  /** Scrolls to the first line that starts as the query does. */
  revealQueried(): void {
    const { program, query } = this.context.work;
    const start = /^\w+\(?/.exec(query)?.[0];
    if (start) this.program.reveal(program.split("\n").findIndex((line) => line.startsWith(start)) + 1);
  }

  /** Marks what is wrong, and gives the program's own queries. */
  async load(): Promise<string[]> {
    const { engine, work } = this.context;
    const signal = this.loading.next();
    const diagnostics: Diagnostic[] = [];
    const hear = (event: Event) => event.event === "diagnostic" && diagnostics.push(event.diagnostic);
    const request = {
      ...loadingOf(work),
      seconds: 1,
      rules: work.tab === "rules" ? rulesOf(work) : undefined,
    };
    let queries: string[] = [];
    try {
      ({ queries } = await engine.ask({ command: "load", ...request }, signal, hear));
    } catch (error) {
      // Any other failure comes again with the next run, which has a place to tell of it.
      if (error instanceof Refused) diagnostics.push(...error.diagnostics);
    }
    if (!signal.aborted) this.mark(diagnostics);
    return queries;
  }

  private edit(part: "program" | "rules", text: string): void {
    this.context.note({ [part]: text });
    this.loading.next();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.load(), typingPause);
  }

  private editorOf({ file }: Place): Editor | undefined {
    if (file === rulesName) return this.rules;
    const { work } = this.context;
    return [programName(work), programName(work, work.versus)].includes(file) ? this.program : undefined;
  }
}
