import { button, element, named } from "../common/dom";

export function textField(name: string, placeholder: string): HTMLInputElement {
  const field = named(name, element("input", "field"));
  Object.assign(field, {
    type: "text",
    placeholder,
    spellcheck: false,
    autocomplete: "off",
    autocapitalize: "off",
  });
  field.setAttribute("autocorrect", "off");
  return field;
}

export class QueryLine {
  readonly field = textField("Query", "a goal");
  readonly runButton: HTMLButtonElement;
  private readonly stopButton: HTMLButtonElement;
  readonly element: HTMLElement;

  constructor(run: () => void, stop: () => void) {
    this.runButton = button("Run", run, "primary");
    this.runButton.title = "Ctrl-Enter";
    this.stopButton = button("Stop", stop);
    this.stopButton.title = "Escape";
    this.stopButton.disabled = true;
    this.field.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing && !event.ctrlKey && !event.metaKey) run();
    });
    const prompt = element("label", "prompt", element("code", "", "?-"), this.field);
    this.element = element("div", "query-line", prompt, this.runButton, this.stopButton);
  }

  set busy(busy: boolean) {
    // A button that is disabled would drop the keyboard's place.
    if (!busy && this.stopButton.matches(":focus")) this.runButton.focus();
    this.stopButton.disabled = !busy;
  }
}

/** Ctrl-Enter runs and Escape stops, anywhere in `area`. */
export function listenForRunKeys(area: HTMLElement, run: () => void, stop: () => void): void {
  area.addEventListener("keydown", (event) => {
    if (event.key === "Escape") stop();
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run();
  });
}
