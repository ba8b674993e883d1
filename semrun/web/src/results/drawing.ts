import { button, element, named } from "../common/dom";
import type { Engine } from "../engine/engine";
import type { Picture, Rendering, Request } from "../protocol";
import { figureOf } from "../stepper/figure";
import type { Lines } from "../stepper/frames";
import { Stepper } from "../stepper/stepper";
import { Viewport } from "../stepper/viewport";
import { pngOf, save } from "./download";
import { failure, type GoTo } from "./messages";
import { reworded } from "./wording";

type Unrendered<R> = R extends unknown ? Omit<R, keyof Rendering> : never;
export type Subject = Unrendered<Request<"view" | "figures">>;

export interface DrawingOptions {
  /** What stands first in its bar. */
  title: string;
  /** 0 for the whole picture. */
  step: number;
  onStep?: (step: number, lines: Lines) => void;
  goTo: GoTo;
  /** Does a piece of work that Stop can end. */
  working: (work: (signal: AbortSignal) => Promise<void>) => Promise<void>;
}

/** One view of one run: whole or step by step, and to download. */
export class Drawing {
  private readonly body = element("div", "body");
  private readonly problems = element("div", "problems");
  private readonly whole = button("Whole", () => void this.show(0));
  private readonly stepwise = button("Steps", () => void this.show(1));
  private readonly downloads = named("Download", element("div", "joined"));
  readonly element: HTMLElement;
  private readonly name: string;
  private svg: string | undefined;
  private showing = new AbortController();
  stepper: Stepper | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly subject: Subject,
    private readonly options: DrawingOptions,
  ) {
    this.name = subject.command === "view" ? subject.view : "rules";
    this.downloads.setAttribute("role", "group");
    for (const kind of ["SVG", "PNG", "TeX"] as const) {
      const download = button(kind, () => void this.download(kind));
      this.downloads.append(named(`Download ${kind}`, download));
    }
    const modes = element("div", "joined", this.whole, this.stepwise);
    const bar = element("div", "bar", element("p", "title", options.title), modes, this.downloads);
    this.element = element("div", "drawing", bar, this.problems, this.body);
  }

  async show(step = this.options.step): Promise<void> {
    this.showing.abort();
    const own = (this.showing = new AbortController());
    this.whole.setAttribute("aria-pressed", String(step === 0));
    this.stepwise.setAttribute("aria-pressed", String(step > 0));
    this.stepper = undefined;
    this.options.onStep?.(step, [0, 0]);
    this.problems.replaceChildren();
    this.body.replaceChildren();
    this.body.setAttribute("aria-busy", "true");
    await this.options.working(async (signal) => {
      if (signal.aborted) own.abort();
      signal.addEventListener("abort", () => own.abort(), { signal: own.signal });
      try {
        await (step === 0 ? this.showWhole(own.signal) : this.showSteps(step, own.signal));
      } catch (error) {
        if (this.showing === own) this.report(error);
      }
    });
    if (this.showing === own) this.body.setAttribute("aria-busy", "false");
  }

  private async showWhole(signal: AbortSignal): Promise<void> {
    const figure = figureOf(await this.picture(signal), `The view “${this.name}”. Its TeX has it as text.`);
    this.body.style.setProperty("--picture-height", figure.style.height);
    this.body.append(new Viewport("The picture", figure).element);
  }

  private async showSteps(step: number, signal: AbortSignal): Promise<void> {
    const { steps, note } = await this.render({ format: "steps", width: this.width() }, signal);
    if (!steps) throw new NothingToDraw(note);
    const graphs = steps.panels?.map(({ dot }) => dot) ?? [];
    const drawn = await this.engine.draw(graphs, signal);
    const panels = steps.panels?.map(({ step }, index) => ({ step, svg: drawn[index] ?? "" }));
    const table = this.name === "trace";
    this.stepper = new Stepper({ ...steps, panels }, { table, onStep: this.options.onStep });
    this.body.append(this.stepper.element);
    this.stepper.go(step);
  }

  private async picture(signal: AbortSignal): Promise<string> {
    if (this.svg !== undefined) return this.svg;
    const graph = await this.text({ format: "dot", width: this.width() }, signal);
    [this.svg] = await this.engine.draw([graph], signal);
    return this.svg ?? "";
  }

  private download(kind: "SVG" | "PNG" | "TeX"): Promise<void> {
    const make = {
      SVG: async (signal: AbortSignal) => new Blob([await this.picture(signal)], { type: "image/svg+xml" }),
      PNG: async (signal: AbortSignal) => pngOf(await this.picture(signal)),
      TeX: async (signal: AbortSignal) =>
        new Blob([await this.text({ format: "tex" }, signal)], { type: "text/x-tex" }),
    };
    return this.options.working(async (signal) => {
      try {
        save(`${this.name}.${kind.toLowerCase()}`, await make[kind](signal));
      } catch (error) {
        this.report(error);
      }
    });
  }

  private report(error: unknown): void {
    const said =
      error instanceof NothingToDraw
        ? [element("p", "nothing", error.message)]
        : failure(error, this.options.goTo);
    this.problems.replaceChildren(...said);
  }

  private async text(rendering: Rendering, signal: AbortSignal): Promise<string> {
    const { text, note } = await this.render(rendering, signal);
    if (text === undefined) throw new NothingToDraw(note);
    return text;
  }

  private render(rendering: Rendering, signal: AbortSignal): Promise<Picture> {
    return this.engine.ask<"view" | "figures">({ ...this.subject, ...rendering }, signal);
  }

  /** In characters: what fits at a size that can still be read. */
  private width(): number {
    const character = 0.6 * parseFloat(getComputedStyle(this.body).fontSize);
    return Math.round(Math.min(180, Math.max(80, this.body.clientWidth / character / 0.75)));
  }
}

class NothingToDraw extends Error {
  constructor(note = "there is nothing to draw") {
    super(`${note.charAt(0).toUpperCase()}${reworded(note).slice(1)}.`);
  }
}
