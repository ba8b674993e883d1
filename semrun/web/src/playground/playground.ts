import { button, element } from "../common/dom";
import type { Engine } from "../engine/engine";
import { Activity } from "../results/activity";
import { listenForRunKeys } from "../results/query_line";
import { fieldsOf, fragmentOf } from "../work/link";
import { type About, readFields } from "../work/requests";
import { blank, isWriting, type Work } from "../work/work";
import { Asking } from "./asking";
import type { Context } from "./context";
import { ExampleDialog } from "./example_dialog";
import { firstSystem, opening } from "./examples";
import { Exercise } from "./exercise";
import { Exhibit } from "./exhibit";
import { chooseFiles, listenForDrops, withFiles } from "./files";
import { Header } from "./header";
import { Notice } from "./notice";
import { type Kept, Shelf } from "./shelf";
import { Sources } from "./sources";

/** Holds the work, and tells the parts of the page when it changes. */
export class Playground implements Context {
  work: Readonly<Work> = blank;
  readonly activity = new Activity((busy) => (this.asking.line.busy = busy));
  readonly sources: Sources;
  private readonly shelf = new Shelf();
  private readonly notice = new Notice();
  private readonly header: Header;
  private readonly asking: Asking;
  private readonly exhibit: Exhibit;
  private readonly exercise: Exercise;

  constructor(
    private readonly root: HTMLElement,
    readonly engine: Engine,
    readonly about: About,
  ) {
    const examples = new ExampleDialog(this.shelf, (work, kept) => this.open(work, kept));
    const openFiles = (files: File[]) => void this.openFiles(files);
    const run = () => this.apply({ step: Math.min(1, this.work.step) });
    this.header = new Header(root, {
      tab: (tab) => this.turnTo(tab),
      examples: () => examples.show(),
      open: () => chooseFiles(openFiles),
      share: () => void this.share(),
    });
    this.sources = new Sources(this);
    this.asking = new Asking(this, run);
    this.exhibit = new Exhibit(this, () => root.classList.toggle("enlarged"));
    this.exercise = new Exercise(this);
    const writing = element("div", "writing", ...this.sources.elements, this.asking.element);
    const main = element("main", "", writing, this.exhibit.element, this.exercise.element);
    root.replaceChildren(this.header.element, this.notice.element, main, examples.element);

    listenForRunKeys(root, run, () => this.activity.stop());
    listenForDrops(root, openFiles);
    root.addEventListener("keydown", (event) => {
      if (!(event.target as Element).closest("input, select, textarea, dialog, .writing, .exercise"))
        this.exhibit.press(event);
    });
    addEventListener("hashchange", () => this.followLink());
  }

  start(): void {
    if (this.followLink()) return;
    const kept = this.shelf.last();
    this.open(kept?.work ?? opening.work, kept);
  }

  note(change: Partial<Work>): void {
    if (Object.entries(change).every(([key, value]) => this.work[key as keyof Work] === value)) return;
    this.work = { ...this.work, ...change };
    if (isWriting(change) && this.work.tab !== "check") this.root.classList.add("stale");
    this.keep(isWriting(change));
  }

  apply(change: Partial<Work>): void {
    const sameAnswers = "show" in change && !this.root.classList.contains("stale");
    this.note(change);
    if (sameAnswers) this.exhibit.show();
    else this.refresh();
  }

  open(work: Work, kept?: Kept): void {
    this.work = readFields(new Map(Object.entries(work)), this.about).work;
    this.shelf.hold(kept);
    this.notice.clear();
    this.keep(false);
    this.refresh();
    this.sources.revealQueried();
  }

  setAside(): void {
    this.keep(true);
    this.shelf.hold(undefined);
  }

  /** Once the work is kept, a link in the address goes, or a reload would return to it. */
  private keep(written: boolean): void {
    if (this.shelf.keep(this.work, written)) {
      if (location.hash) history.replaceState(null, "", location.href.replace(/#.*/s, ""));
    } else if (written) {
      this.notice.say("This browser does not let the page keep your work. Copy a link, or save the file.");
    }
  }

  private refresh(): void {
    const { work, root } = this;
    this.activity.stop();
    root.classList.remove("stale");
    root.dataset.tab = work.tab;
    for (const part of [this.header, this.sources, this.asking, this.exercise]) part.update(work);
    this.exhibit.element.hidden = work.tab === "check";
    this.exercise.element.hidden = work.tab !== "check";
    if (work.tab === "check") {
      this.exhibit.clear();
      void this.sources.load();
      void this.exercise.check();
      return;
    }
    if (work.query.trim() === "") void this.takeOwnQuery();
    else this.asking.run();
    this.exhibit.show();
  }

  /** With no query, the program's first `?- Goal.` is run. */
  private async takeOwnQuery(): Promise<void> {
    const { program } = this.work;
    this.asking.clear();
    const [query] = await this.sources.load();
    if (query?.trim() && this.work.program === program && this.work.query.trim() === "")
      this.apply({ query });
  }

  private turnTo(tab: Work["tab"]): void {
    const isUntouched = this.work.program === opening.work.program && this.work.query === opening.work.query;
    // The first system is for ground goals, which the opening example's is not.
    if (tab !== "rules" || this.work.rules !== "") this.apply({ tab });
    else if (isUntouched) this.open(firstSystem.work);
    else this.apply({ tab, rules: firstSystem.work.rules });
  }

  private followLink(): boolean {
    const address = location.href;
    const fields = fieldsOf(location.hash);
    if (fields.size === 0) return false;
    const { work, refused } = readFields(fields, this.about);
    const [earlier] = this.shelf.list();
    this.open(work);
    history.replaceState(null, "", address); // to bookmark or pass on, until something changes
    if (refused.length > 0)
      this.notice.say(`The link's ${new Intl.ListFormat("en-GB").format(refused)} could not be used.`);
    else if (earlier && fragmentOf(earlier.work) !== fragmentOf(work))
      this.notice.say(
        "This is from a link. Your own work is kept.",
        button("Back to it", () => this.open(earlier.work, earlier)),
      );
    return true;
  }

  private async openFiles(files: File[]): Promise<void> {
    try {
      if (files.length === 0) return;
      this.open(await withFiles(this.work, files));
      this.keep(true);
    } catch (error) {
      this.notice.say(`Nothing was opened: ${(error as Error).message}.`);
    }
  }

  private async share(): Promise<void> {
    history.replaceState(null, "", fragmentOf(this.work));
    try {
      await navigator.clipboard.writeText(location.href);
      this.notice.say("The link is copied. It carries all that you see here.");
    } catch {
      this.notice.say("The link is in the address bar. It carries all that you see here.");
    }
  }
}
