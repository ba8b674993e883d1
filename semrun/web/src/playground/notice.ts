import { element, iconButton } from "../common/dom";

/** One line under the header, until it is dismissed or other work is opened. */
export class Notice {
  readonly element = element("div", "notice");

  constructor() {
    this.element.setAttribute("role", "status");
  }

  say(words: string, ...actions: HTMLElement[]): void {
    const dismiss = iconButton("Dismiss", "m5 5 6 6m0-6-6 6", () => this.clear());
    this.element.replaceChildren(element("p", "", words), ...actions, dismiss);
  }

  clear(): void {
    this.element.replaceChildren();
  }
}
