import { element } from "../common/dom";
import { type Engine, Refused } from "../engine/engine";
import type { Diagnostic, Event, Requests, Verdict } from "../protocol";
import { failure, type GoTo, judged, legend, message } from "./messages";

export interface AnswerListeners {
  goTo: GoTo;
  /** Hears all that is to be marked so far. */
  mark: (diagnostics: Diagnostic[]) => void;
}

/** One run: its output and its answers as they come, its end, and what its verdicts mean. */
export class Answers {
  private readonly list = element("div", "lines");
  private readonly meanings = element("div", "meanings");
  readonly element = element("div", "answers", this.list, this.meanings);
  private readonly verdicts: Verdict[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  /** Whether the query was run, and not refused or stopped. */
  hasEnded = false;

  constructor(
    private readonly engine: Engine,
    private readonly listeners: AnswerListeners,
  ) {}

  async run(request: Requests["run"], signal: AbortSignal): Promise<void> {
    const { engine, list, listeners } = this;
    this.element.setAttribute("aria-busy", "true");
    try {
      const { text, record } = await engine.ask({ command: "run", ...request }, signal, (event) =>
        this.hear(event),
      );
      this.hasEnded = true;
      const isFailure = record.end === "error" || record.end === "memory-limit";
      list.append(judged(isFailure ? "end error" : "end", text.trimEnd(), record));
      if (record.verdict) this.verdicts.push(record.verdict);
      if (record.at) this.diagnostics.push({ severity: "error", message: text, text, at: record.at });
    } catch (error) {
      list.append(...failure(error, listeners.goTo));
      if (error instanceof Refused) this.diagnostics.push(...error.diagnostics);
    }
    if (this.verdicts.length > 0)
      this.meanings.append(...legend(this.verdicts, (await engine.about()).verdicts));
    if (!signal.aborted) listeners.mark(this.diagnostics);
    this.element.setAttribute("aria-busy", "false");
  }

  private hear(event: Event): void {
    const { list } = this;
    if (event.event === "answer") {
      list.append(judged("answer", event.text.trimEnd(), event.record));
      if (event.record.verdict) this.verdicts.push(event.record.verdict);
    } else if (event.event === "output") {
      if (!list.lastElementChild?.matches(".output")) list.append(element("pre", "output"));
      list.lastElementChild?.append(event.text);
    } else if (event.event === "diagnostic") {
      list.append(message(event.diagnostic, this.listeners.goTo));
      this.diagnostics.push(event.diagnostic);
    }
  }
}
