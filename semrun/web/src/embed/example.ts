import style from "style:./example.css";
import { element } from "../common/dom";
import { followScheme } from "../common/scheme";
import { Editor } from "../editor/editor";
import type { Engine } from "../engine/engine";
import type { Place } from "../protocol";
import { Activity } from "../results/activity";
import { Answers } from "../results/answers";
import { Drawing } from "../results/drawing";
import { failure, Legend } from "../results/messages";
import { listenForRunKeys, QueryLine } from "../results/query_line";
import type { Lines } from "../stepper/frames";
import { fragmentOfFields } from "../work/link";
import { machinesOf, programName, queryingOf, readFields, viewsOf } from "../work/requests";

/** Without the indentation that it has from the page's source. */
function dedented(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(indent)).join("\n");
}

/** What a `<semrun-example>` shows. It stands in a shadow root, which the page's style sheets do not reach. */
export class Example {
  private readonly fields: Map<string, string>;
  private readonly editor: Editor;
  private readonly line: QueryLine;
  private readonly results = element("div", "results");
  private readonly link = element("a", "", "Open in the playground");
  private readonly activity = new Activity((busy) => (this.line.busy = busy));

  constructor(
    host: HTMLElement,
    private readonly engine: Engine,
  ) {
    this.fields = new Map([...host.attributes].map(({ name, value }) => [name, value]));
    this.fields.set("program", dedented(host.textContent));
    if (this.fields.has("rules")) this.fields.set("tab", "rules");
    const root = host.attachShadow({ mode: "open" });
    const run = () => void this.run();
    const stop = () => this.activity.stop();
    this.editor = new Editor(
      { name: "Program", language: "clauses", onEdit: (text) => this.edit("program", text) },
      root,
    );
    this.editor.text = this.fields.get("program") ?? "";
    this.line = new QueryLine(run, stop);
    this.line.field.value = this.fields.get("query") ?? "";
    this.line.field.addEventListener("input", () => this.edit("query", this.line.field.value));
    this.results.setAttribute("aria-live", "polite");
    this.link.target = "_blank";
    this.updateLink();

    const frame = element(
      "div",
      "semrun",
      this.editor.element,
      this.line.element,
      this.results,
      element("footer", "", this.link),
    );
    const theme = this.fields.get("theme");
    followScheme(frame, theme === "dark" || theme === "auto" ? theme : "light");
    listenForRunKeys(frame, run, stop);
    // Slides take the arrows and the space bar for their own.
    for (const type of ["keydown", "keypress", "keyup"])
      frame.addEventListener(type, (event) => event.stopPropagation());
    root.append(element("style", "", style), element("div", "reset", frame));
    if (this.fields.has("run")) run();
  }

  private edit(key: "program" | "query", text: string): void {
    this.fields.set(key, text);
    this.results.classList.add("stale");
    this.updateLink();
  }

  private updateLink(): void {
    this.link.href = new URL(`index.html${fragmentOfFields([...this.fields])}`, this.engine.site).href;
  }

  private async run(): Promise<void> {
    const { engine, editor, results, activity } = this;
    activity.stop();
    results.classList.remove("stale");
    await activity.run(async (signal) => {
      try {
        const about = await engine.about();
        signal.throwIfAborted();
        const { work, refused } = readFields(this.fields, about);
        const view = viewsOf(work, about).find((name) => name === this.fields.get("show"));
        if (this.fields.has("show") && !view && !refused.includes("show")) refused.push("show");
        results.replaceChildren(
          ...refused.map((key) =>
            element("p", "message warning", `The attribute “${key}” could not be used.`),
          ),
        );

        const querying = queryingOf(work, machinesOf(work, about)[0]);
        const isOwn = (place?: Place) => place?.file === programName(work) && editor.text === work.program;
        const goTo = (place: Place) => isOwn(place) && editor.goTo(place);
        const legend = new Legend(about.verdicts);
        const answers = new Answers(engine, {
          goTo,
          legend,
          mark: (all) => editor.mark(all.filter(({ at }) => isOwn(at))),
        });
        results.append(answers.element, legend.element);
        await answers.run(querying, signal);
        if (!view || signal.aborted || !answers.hasEnded) return;

        const onStep = (_: number, lines: Lines) => {
          if (editor.text !== work.program) return;
          editor.shade(lines, "used");
          editor.reveal(lines[0]);
        };
        const subject = { command: "view", view, ...querying, maxNodes: work.nodes || undefined } as const;
        const drawing = new Drawing(engine, subject, {
          title: view,
          step: work.step,
          onStep,
          goTo,
          working: (job) => activity.run(job),
        });
        results.append(drawing.element);
        await drawing.show();
      } catch (error) {
        if (!signal.aborted) results.replaceChildren(...failure(error));
      }
    });
  }
}
