import { readWork, type Work } from "../work/work";

export interface Kept {
  id: string;
  /** Of its last change, in milliseconds. */
  time: number;
  work: Work;
}

const prefix = "semrun.work.";
const presentKey = "semrun.present";
const capacity = 50;

function parse(text: string | null): Kept | undefined {
  try {
    const { id, time, work } = JSON.parse(text ?? "") as { id: unknown; time: unknown; work: object };
    return { id: String(id), time: Number(time), work: readWork(new Map(Object.entries(work))).work };
  } catch {
    return undefined;
  }
}

function succeeds(act: () => void): boolean {
  try {
    act();
    return true;
  } catch {
    return false;
  }
}

/**
 * The user's work, in the browser's storage. Each piece has an entry of its own from its first edit on, so a link,
 * an example, a file or another tab never overwrites one.
 */
export class Shelf {
  /** The entry of the work in hand, as this tab last saw it. */
  private held: Omit<Kept, "work"> | undefined;

  /** The latest first. */
  list(): Kept[] {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
      return keys.flatMap((key) => parse(localStorage.getItem(key)) ?? []).sort((a, b) => b.time - a.time);
    } catch {
      return []; // storage is forbidden
    }
  }

  /** What this tab showed before it was reloaded, or else the latest work. */
  last(): Kept | undefined {
    try {
      return parse(sessionStorage.getItem(presentKey)) ?? this.list()[0];
    } catch {
      return undefined;
    }
  }

  /** Later edits go to this entry, or with none to a new one. */
  hold(kept: Kept | undefined): void {
    this.held = kept?.id ? { id: kept.id, time: kept.time } : undefined;
  }

  /** False if the browser refuses. Work that has never been written in is kept for this tab alone. */
  keep(work: Work, written: boolean): boolean {
    const lasting = succeeds(() => this.store(work, written));
    const present = JSON.stringify({ id: "", time: 0, ...this.held, work });
    return succeeds(() => sessionStorage.setItem(presentKey, present)) && lasting;
  }

  private store(work: Work, written: boolean): void {
    const stored = this.held && parse(localStorage.getItem(prefix + this.held.id));
    const isOurs = stored !== undefined && stored.time === this.held?.time;
    if (!written && !isOurs) return;
    const time = Math.max(Date.now(), isOurs ? stored.time + 1 : 0);
    const id = isOurs ? stored.id : `${time}.${Math.random().toString(36).slice(2)}`;
    localStorage.setItem(prefix + id, JSON.stringify({ id, time, work }));
    this.held = { id, time };
    if (!isOurs) for (const old of this.list().slice(capacity)) this.remove(old);
  }

  remove({ id }: Kept): void {
    localStorage.removeItem(prefix + id);
  }
}
