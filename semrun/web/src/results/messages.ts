// Verdicts, errors and warnings, as the page shows them.
import { button, element } from "../common/dom";
import { Refused } from "../engine/engine";
import type { Diagnostic, Judgement, Place, Replies, Verdict } from "../protocol";

export type GoTo = (place: Place) => void;
export type Meanings = Replies["about"]["verdicts"];

const longest = 20_000; // characters; a browser takes seconds to lay out millions

export function clipped(text: string): string {
  return text.length > longest
    ? `${text.slice(0, longest)} … (${text.length - longest} more characters)`
    : text;
}

export function badge(verdict: Verdict): HTMLElement {
  return element("span", `verdict ${verdict}`, verdict);
}

/** A claim, its verdict, and what that rests on. */
export function judged(
  className: string,
  claim: string,
  { verdict, assumptions = [], reason }: Judgement,
): HTMLElement {
  const row = element("div", `judged ${className}`, element("code", "", clipped(claim)));
  if (verdict) row.append(badge(verdict));
  if (assumptions.length > 0) row.append(element("p", "grounds", clipped(`given ${assumptions.join("; ")}`)));
  if (reason) row.append(element("p", "grounds", clipped(reason)));
  return row;
}

export function legend(verdicts: Iterable<Verdict>, meanings: Meanings): HTMLElement[] {
  return [...new Set(verdicts)].map((verdict) =>
    element("p", "meaning", element("strong", verdict, verdict), ` ${meanings[verdict]}`),
  );
}

export function message({ severity, message, at, text }: Diagnostic, goTo?: GoTo): HTMLElement {
  // The query has no editor to mark, so its message brings the line and the caret.
  if (at?.file === "query") return element("pre", `message ${severity}`, clipped(text.trimEnd()));
  const line = element("p", `message ${severity}`, clipped(message));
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
