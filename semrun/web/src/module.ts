// Starts the WebAssembly module, and is all the operating system that it has: clocks and chance, but no file.
import type { Command, Event, Instantiate, Reply, Request } from "./protocol";

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  semrun_reserve(size: number): number;
  semrun_ask(request: number, size: number): void;
}

// Of WASI.
const success = 0;
const badDescriptor = 8;
const realTime = 0;

function system(memory: () => WebAssembly.Memory): Record<string, WebAssembly.ImportValue> {
  return {
    clock_time_get(clock: number, _precision: bigint, result: number) {
      const milliseconds = clock === realTime ? Date.now() : performance.now();
      new DataView(memory().buffer).setBigUint64(result, BigInt(Math.round(milliseconds * 1e6)), true);
      return success;
    },
    random_get(start: number, size: number) {
      const bytes = new Uint8Array(memory().buffer, start, size);
      bytes.set(bytes.map(() => Math.random() * 256));
      return success;
    },
    environ_sizes_get(count: number, size: number) {
      for (const place of [count, size]) new DataView(memory().buffer).setUint32(place, 0, true);
      return success;
    },
    proc_exit(status: number) {
      throw new Error(`the module exited with status ${String(status)}`);
    },
  };
}

/** Half of a surrogate pair has no UTF-8. */
const wellFormed = (_key: string, value: unknown) =>
  typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;

const tooLong = "the request is too long for the memory that is left";

export const instantiate: Instantiate = async (compiled) => {
  let listener: ((event: Event) => void) | undefined;
  let reply: unknown;
  const read = (start: number, size: number): unknown =>
    JSON.parse(new TextDecoder().decode(new Uint8Array(module.memory.buffer, start, size)));

  const wasi = system(() => module.memory);
  for (const { name } of WebAssembly.Module.imports(compiled)) wasi[name] ??= () => badDescriptor;
  const page = {
    event: (start: number, size: number) => listener?.(read(start, size) as Event),
    reply: (start: number, size: number) => (reply = read(start, size)),
  };
  const instance = await WebAssembly.instantiate(compiled, { wasi_snapshot_preview1: wasi, page });
  const module = instance.exports as unknown as Exports;
  module._initialize();

  return {
    ask<C extends Command>(request: Request<C>, listen?: (event: Event) => void): Reply<C> {
      const bytes = new TextEncoder().encode(JSON.stringify(request, wellFormed));
      const start = module.semrun_reserve(bytes.length);
      if (start === 0) {
        return {
          ok: false,
          failure: "memory",
          diagnostics: [{ severity: "error", message: tooLong, text: tooLong }],
        };
      }
      new Uint8Array(module.memory.buffer, start).set(bytes);
      listener = listen;
      module.semrun_ask(start, bytes.length);
      return reply as Reply<C>;
    },
  };
};
