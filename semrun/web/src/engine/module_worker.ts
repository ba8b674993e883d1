// The only place where a user's program runs.
import { instantiate } from "../module";
import type { Event, Reply, Semrun } from "../protocol";
import type { ModuleJob } from "./engine";
import type { Posted } from "./pool";
import { Throttle } from "./throttle";

const post = (message: Posted<Reply, Event[]>) => postMessage(message);
let semrun: Semrun | undefined;

/** A module's memory never shrinks, so its worker is not kept after that. */
function hasFilledMemory(reply: Reply): boolean {
  if (!reply.ok) return reply.failure === "memory";
  return "record" in reply && "end" in reply.record && ["memory-limit", "error"].includes(reply.record.end);
}

async function work({ compiled, request }: ModuleJob): Promise<void> {
  const throttle = new Throttle((news) => post({ news }));
  try {
    semrun ??= await instantiate(compiled);
    const result = semrun.ask(request, (event) => throttle.add(event));
    throttle.flush();
    post({ result, spent: hasFilledMemory(result) });
  } catch (error) {
    throttle.flush();
    post({ crash: String(error) });
  }
}

addEventListener("message", ({ data }: MessageEvent<ModuleJob>) => void work(data));
