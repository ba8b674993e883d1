import moduleWorker from "worker:./module_worker";
import type { Command, Diagnostic, Event, Replies, Reply, Request } from "../protocol";
import { loadPayload } from "./payload";
import { Pool } from "./pool";

export interface ModuleJob {
  compiled: WebAssembly.Module;
  request: Request;
}

/** The module's "no" to a request. */
export class Refused extends Error {
  constructor(
    readonly failure: "input" | "memory",
    readonly diagnostics: Diagnostic[],
  ) {
    super(diagnostics.map(({ message }) => message).join("\n"));
  }
}

/** A worker from a Blob is the only kind that a page on disk may start. */
function spawner(source: BlobPart): () => Worker {
  const address = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  return () => new Worker(address);
}

/** Loads at the first call, and again only after a failure. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** All that takes time, done in workers: semrun itself, and Graphviz. */
export class Engine {
  private readonly runners = new Pool<ModuleJob, Reply, Event[]>(spawner(moduleWorker), 4);
  private readonly compiled = once(async () => WebAssembly.compile(await loadPayload(this.site, "module")));
  private readonly painters = once(
    async () => new Pool<string[], string[]>(spawner(await loadPayload(this.site, "graphviz")), 1),
  );
  readonly about = once(() => this.ask({ command: "about" }, new AbortController().signal));

  /** `site` is the address of any file of the site. */
  constructor(readonly site: URL) {}

  /** Throws `Refused`, the signal's reason, or what made the worker crash. */
  async ask<C extends Command>(
    request: Request<C> & { command: C },
    signal: AbortSignal,
    listen?: (event: Event) => void,
  ): Promise<Replies[C]> {
    const job = { compiled: await this.compiled(), request: request as Request };
    const hear = (events: Event[]) => events.forEach((event) => listen?.(event));
    const reply = (await this.runners.run(job, signal, hear)) as Reply<C>;
    if (!reply.ok) throw new Refused(reply.failure, reply.diagnostics);
    return reply;
  }

  /** From DOT to SVG. */
  async draw(graphs: string[], signal: AbortSignal): Promise<string[]> {
    return graphs.length === 0 ? [] : (await this.painters()).run(graphs, signal);
  }
}
