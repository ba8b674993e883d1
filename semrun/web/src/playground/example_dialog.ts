import { button, element, iconButton, named } from "../common/dom";
import { blank, type Work } from "../work/work";
import { lectures } from "./examples";
import type { Kept, Shelf } from "./shelf";

/** The lectures' examples, and the user's earlier work. */
export class ExampleDialog {
  private readonly groups = element("div", "groups");
  readonly element = named("Examples", element("dialog"));

  constructor(
    private readonly shelf: Shelf,
    private readonly open: (work: Work, kept?: Kept) => void,
  ) {
    const close = iconButton("Close", "m4 4 8 8m0-8-8 8", () => this.element.close());
    const empty = button("Empty program", () => this.choose(blank));
    this.element.append(element("div", "heading", element("h2", "", "Examples"), empty, close), this.groups);
    this.element.addEventListener("click", ({ target }) => {
      if (target === this.element) this.element.close(); // on the backdrop
    });
  }

  show(): void {
    const group = (title: string, entries: HTMLElement[]) =>
      element("section", "", element("h3", "", title), ...entries);
    const earlier = this.shelf.list().map((kept) => this.earlier(kept));
    this.groups.replaceChildren(
      ...(earlier.length > 0 ? [group("Your work", earlier)] : []),
      ...Object.entries(lectures).map(([lecture, examples]) =>
        group(
          lecture,
          examples.map(({ title, work }) => this.entry(title, work)),
        ),
      ),
    );
    this.element.showModal();
    this.groups.querySelector("button")?.focus();
  }

  private choose(work: Work, kept?: Kept): void {
    this.element.close();
    this.open(work, kept);
  }

  private entry(title: string, work: Work, kept?: Kept): HTMLElement {
    const entry = button(title, () => this.choose(work, kept), "entry");
    entry.append(element("code", "", work.query || work.program.trim().slice(0, 60)));
    return entry;
  }

  private earlier(kept: Kept): HTMLElement {
    const when = new Date(kept.time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    const title = `${kept.work.name}, ${when}`;
    const forget = iconButton(`Delete ${title}`, "m5 5 6 6m0-6-6 6", () => {
      if (!confirm(`Delete ${title}?`)) return;
      this.shelf.remove(kept);
      this.show();
    });
    return element("div", "earlier", this.entry(title, kept.work, kept), forget);
  }
}
