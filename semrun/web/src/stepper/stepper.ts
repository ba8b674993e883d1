import { element, iconButton, named } from "../common/dom";
import type { Frames, Lines } from "./frames";
import { figurePane, type Pane, programPane, statePane, tablePane, treePane } from "./panes";

export interface StepperOptions {
  /** Show all rows so far, in place of the present one, also where there is a tree. */
  table?: boolean;
  /** Hears of each step, from 1, and of the clause that it used. */
  onStep?: (step: number, lines: Lines) => void;
}

/** Goes through a run both ways, and keeps the program, the state, the figure and the tree in step. */
export class Stepper {
  readonly element: HTMLElement;
  private readonly slider = named("Step", element("input", "slider"));
  private readonly counter = element("output", "position");
  private readonly panes: Pane[];
  private readonly length: number;
  private step = 1;

  constructor(
    private readonly frames: Frames,
    private readonly options: StepperOptions = {},
  ) {
    const { program, states, tree, panels, moments = [] } = frames;
    this.length = Math.max(1, (states?.rows ?? panels ?? tree ?? []).length);
    const asTable = options.table === true || (!tree && !panels);
    const present = (panes: (Pane | false | undefined)[]) => panes.filter((pane) => !!pane);
    const small = present([
      program && programPane(program, moments),
      states && !asTable && statePane(states),
    ]);
    const large = present([
      states && asTable && tablePane(states),
      panels && figurePane(panels, moments),
      tree && treePane(tree, moments),
    ]);
    this.panes = [...small, ...large];

    const aside = element("div", "small", ...small.map((pane) => pane.element));
    aside.hidden = small.length === 0;
    const panes = element(
      "div",
      "panes",
      aside,
      element("div", "large", ...large.map((pane) => pane.element)),
    );
    this.element = element(
      "div",
      "stepper",
      this.controls(),
      panes,
      element("p", "notes", frames.notes.join("\n")),
    );
    this.element.addEventListener("keydown", (event) => this.press(event) && event.preventDefault());
  }

  /** To a step, which counts from 1. */
  go(wanted: number): void {
    this.step = Math.max(1, Math.min(this.length, wanted));
    this.slider.value = String(this.step);
    this.counter.textContent = `${this.step} / ${this.length}`;
    for (const pane of this.panes) pane.show(this.step - 1);
    this.options.onStep?.(this.step, this.frames.moments?.[this.step - 1]?.lines ?? [0, 0]);
  }

  /** Whether the key was one that steps. Page Up and Page Down are what a presenter's clicker sends. */
  press(event: KeyboardEvent): boolean {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)
      return false;
    const [back, forward] = [this.step - 1, this.step + 1];
    const steps = {
      ArrowLeft: back,
      PageUp: back,
      ArrowRight: forward,
      PageDown: forward,
      Home: 1,
      End: this.length,
    };
    const wanted = new Map(Object.entries(steps)).get(event.key);
    if (wanted !== undefined) this.go(wanted);
    return wanted !== undefined;
  }

  private controls(): HTMLElement {
    Object.assign(this.slider, { type: "range", min: "1", max: String(this.length) });
    this.slider.addEventListener("input", () => this.go(this.slider.valueAsNumber));
    return element(
      "div",
      "controls",
      iconButton("Back (←)", "M10 3 5 8l5 5", () => this.go(this.step - 1)),
      iconButton("Forward (→)", "m6 3 5 5-5 5", () => this.go(this.step + 1)),
      this.slider,
      this.counter,
    );
  }
}
