/** What a worker posts: any news, and then the result or a crash. */
export type Posted<Result, News> = { news: News } | { result: Result; spent?: boolean } | { crash: string };

/** Workers that each do one job at a time. A job is stopped by ending its worker. */
export class Pool<Job, Result, News = never> {
  private readonly idle: Worker[] = [];
  private readonly waiting = new Set<() => void>();
  private busy = 0;

  constructor(
    private readonly spawn: () => Worker,
    private readonly size: number,
  ) {}

  /** Rejects with the signal's reason if that comes first. */
  async run(job: Job, signal: AbortSignal, listen?: (news: News) => void): Promise<Result> {
    while (this.busy >= this.size && !signal.aborted) await this.change(signal);
    signal.throwIfAborted();
    const worker = this.idle.pop() ?? this.spawn();
    const listening = new AbortController();
    const options = { signal: listening.signal };
    ++this.busy;
    try {
      const { result, spent } = await new Promise<{ result: Result; spent?: boolean }>((resolve, reject) => {
        const hear = ({ data }: MessageEvent<Posted<Result, News>>) => {
          if ("news" in data) listen?.(data.news);
          else if ("crash" in data) reject(new Error(data.crash));
          else resolve(data);
        };
        worker.addEventListener("message", hear, options);
        worker.addEventListener(
          "error",
          (event) => reject(new Error(event.message || "no worker could start")),
          options,
        );
        signal.addEventListener("abort", () => reject(signal.reason as Error), options);
        worker.postMessage(job);
      });
      if (spent) worker.terminate();
      else this.idle.push(worker);
      return result;
    } catch (error) {
      worker.terminate();
      throw error;
    } finally {
      listening.abort();
      --this.busy;
      for (const wake of this.waiting) wake();
    }
  }

  /** Until a job ends, or the signal comes. */
  private change(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        this.waiting.delete(wake);
        signal.removeEventListener("abort", wake);
        resolve();
      };
      this.waiting.add(wake);
      signal.addEventListener("abort", wake);
    });
  }
}
