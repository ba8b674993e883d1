/** The work in hand, which Stop ends all at once. */
export class Activity {
  private readonly running = new Set<AbortController>();

  constructor(private readonly onChange: (busy: boolean) => void) {}

  /** The signal that `work` gets comes with Stop, or with `until`. */
  async run(work: (signal: AbortSignal) => Promise<void>, until?: AbortSignal): Promise<void> {
    const own = new AbortController();
    const end = () => own.abort();
    if (until?.aborted) end();
    until?.addEventListener("abort", end);
    this.running.add(own);
    this.onChange(true);
    try {
      await work(own.signal);
    } finally {
      until?.removeEventListener("abort", end);
      this.running.delete(own);
      this.onChange(this.running.size > 0);
    }
  }

  stop(): void {
    for (const work of this.running) work.abort();
  }
}

/** Work of which only the latest counts. */
export class Latest {
  private controller = new AbortController();

  /** Ends the one before. */
  next(): AbortSignal {
    this.controller.abort();
    this.controller = new AbortController();
    return this.controller.signal;
  }
}
