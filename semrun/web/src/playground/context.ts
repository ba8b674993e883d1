import type { Engine } from "../engine/engine";
import type { Diagnostic, Place } from "../protocol";
import type { Activity } from "../results/activity";
import type { Lines } from "../stepper/frames";
import type { About } from "../work/requests";
import type { Work } from "../work/work";

/** What the parts of the playground know of the whole. */
export interface Context {
  readonly engine: Engine;
  readonly about: About;
  readonly activity: Activity;
  readonly work: Readonly<Work>;
  /** Changes the work, and keeps it. */
  note(change: Partial<Work>): void;
  /** Also brings the page up to date, and runs what has to be run. */
  apply(change: Partial<Work>): void;
  /** Takes up other work, and leaves the present on the shelf. */
  open(work: Work): void;
  /** Leaves the work on the shelf as it is now, and goes on with a copy. */
  setAside(): void;
  readonly sources: {
    goTo: (place: Place) => void;
    mark: (diagnostics: Diagnostic[]) => void;
    showClause: (lines: Lines) => void;
  };
}
