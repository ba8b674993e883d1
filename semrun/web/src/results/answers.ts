import { element } from "../common/dom";
import { type Engine, Refused } from "../engine/engine";
import type { Diagnostic, Event, Requests } from "../protocol";
import { failure, type GoTo, judged, type Legend, message } from "./messages";
import { reworded } from "./wording";

export interface AnswerListeners {
  goTo: GoTo;
  legend: Legend;
  /** Hears all that is to be marked so far. */
  mark: (diagnostics: Diagnostic[]) => void;
}

/** One run: its output and its answers as they come, and its end. */
export class Answers {
  readonly element = element("div", "answers");
  private readonly diagnostics: Diagnostic[] = [];
  /** Whether the query was run, and not refused or stopped. */
  hasEnded = false;

  constructor(
    private readonly engine: Engine,
    private readonly listeners: AnswerListeners,
  ) {}

  async run(request: Requests["run"], signal: AbortSignal): Promise<void> {
    const { engine, element: list, listeners } = this;
    this.element.setAttribute("aria-busy", "true");
    try {
      const { text, record } = await engine.ask({ command: "run", ...request }, signal, (event) =>
        this.hear(event),
      );
      this.hasEnded = true;
      const isFailure = record.end === "error" || record.end === "memory-limit";
      list.append(judged(isFailure ? "end error" : "end", reworded(text), record));
      listeners.legend.add(record);
      if (record.at)
        this.diagnostics.push({ severity: "error", message: reworded(text), text, at: record.at });
    } catch (error) {
      list.append(...failure(error, listeners.goTo));
      if (error instanceof Refused) this.diagnostics.push(...error.diagnostics);
    }

    if (!signal.aborted) listeners.mark(this.diagnostics);
    this.element.setAttribute("aria-busy", "false");
  }

  private hear(event: Event): void {
    const { element: list } = this;
    if (event.event === "answer") {
      list.append(judged("answer", event.text.trimEnd(), event.record));
      this.listeners.legend.add(event.record);
    } else if (event.event === "output") {
      if (!list.lastElementChild?.matches(".output")) list.append(element("pre", "output"));
      list.lastElementChild?.append(event.text);
    } else if (event.event === "diagnostic") {
      list.append(message(event.diagnostic, this.listeners.goTo));
      this.diagnostics.push(event.diagnostic);
    }
  }
}
