import { element } from "../common/dom";
import { failure } from "../results/messages";
import { textField } from "../results/query_line";
import type { Analysis } from "../work/work";
import { analyses } from "./analyses";
import { captions } from "./captions";
import type { Context } from "./context";

/** The pane of one analysis. */
export class Report {
  private readonly body = element("div", "report-body");
  readonly element: HTMLElement;

  /** `begin` ends the work before, and gives the signal that ends this. */
  constructor(
    private readonly context: Context,
    private readonly analysis: Analysis,
    private readonly begin: () => AbortSignal,
  ) {
    const bar = element("div", "bar", element("p", "title", captions[analysis] ?? ""));
    if (analysis === "modes") bar.append(this.modesField());
    this.body.tabIndex = 0;
    this.body.setAttribute("aria-live", "polite");
    this.element = element("div", "drawing", bar, this.body);
  }

  async show(): Promise<void> {
    const { context, body } = this;
    const superseded = this.begin();
    const excuse = (error: unknown) => failure(error, context.sources.goTo);
    body.replaceChildren();
    body.setAttribute("aria-busy", "true");
    await context.activity.run(async (signal) => {
      const said = await analyses[this.analysis](context, signal, body).catch(excuse);
      if (superseded.aborted) return;
      body.replaceChildren(...said);
      body.setAttribute("aria-busy", "false");
    }, superseded);
  }

  private modesField(): HTMLElement {
    const field = textField("Modes to check", "such as plus(+,+,-)");
    field.value = this.context.work.modes;
    field.addEventListener("change", () => {
      this.context.note({ modes: field.value });
      void this.show();
    });
    return field;
  }
}
