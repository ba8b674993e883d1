// Verdicts, errors and warnings, as the page shows them.
import { button, element } from "../common/dom";
import { Refused } from "../engine/engine";
import type { Diagnostic, Judgement, Place, Replies, Verdict } from "../protocol";
import { clipped, reworded } from "./wording";

export type GoTo = (place: Place) => void;

/** A claim, its verdict, and what that rests on. */
export function judged(
  className: string,
  claim: string,
  { verdict, assumptions = [], reason }: Judgement,
): HTMLElement {
  const row = element("div", `judged ${className}`, element("code", "", clipped(claim)));
  if (verdict) row.append(element("span", `verdict ${verdict}`, verdict));
  if (assumptions.length > 0) row.append(element("p", "grounds", clipped(`given ${assumptions.join("; ")}`)));
  if (reason) row.append(element("p", "grounds", clipped(reason)));
  return row;
}

/** Says what each verdict means, once. */
export class Legend {
  readonly element = element("div", "meanings");
  private readonly explained = new Set<Verdict>();

  constructor(private readonly meanings: Replies["about"]["verdicts"]) {}

  add({ verdict }: Judgement): void {
    if (!verdict || this.explained.has(verdict)) return;
    this.explained.add(verdict);
    this.element.append(
      element("p", "meaning", element("strong", verdict, verdict), ` ${this.meanings[verdict]}`),
    );
  }
}

/** Each `file:line` or `file:line:column` in it leads there. */
export function withPlaces(text: string, file: string, goTo: GoTo): (string | HTMLElement)[] {
  const [first = "", ...rest] = text.split(`${file}:`);
  const linked = rest.flatMap((after) => {
    const [place, line, column = 1] = /^(\d+)(?::(\d+))?/.exec(after) ?? [];
    if (!place) return `${file}:${after}`;
    const go = () => goTo({ file, line: Number(line), column: Number(column) });
    return [button(`${file}:${place}`, go, "link"), after.slice(place.length)];
  });
  return [first, ...linked];
}

export function message({ severity, message, at, text }: Diagnostic, goTo?: GoTo): HTMLElement {
  // The query has no editor to mark, so its message brings the line and the caret.
  if (at?.file === "query") return element("pre", `message ${severity}`, reworded(text));
  const line = element("p", `message ${severity}`, reworded(message));
  if (at && goTo)
    line.prepend(
      button(`${at.file}:${at.line}`, () => goTo(at), "link"),
      " ",
    );
  return line;
}

export function wasStopped(error: unknown): boolean {
  return error instanceof DOMException && error.name === "AbortError";
}

export function failure(error: unknown, goTo?: GoTo): HTMLElement[] {
  if (wasStopped(error)) return [element("p", "message stopped", "Stopped.")];
  if (error instanceof Refused) return error.diagnostics.map((diagnostic) => message(diagnostic, goTo));
  const reason = error instanceof Error ? error.message : String(error);
  const words = /out of memory|allocat/i.test(reason)
    ? "The browser ran out of memory"
    : "This could not be done";
  return [element("p", "message error", `${words}: ${reason}. Your text is as it was.`)];
}
