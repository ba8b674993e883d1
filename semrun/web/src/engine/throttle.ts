import type { Event } from "../protocol";

const mostOutput = 100_000; // characters
const mostDiagnostics = 100;
/** So many messages go at once, and later output waits for up to `pause` milliseconds. */
const promptMessages = 200;
const pause = 50;

/** Keeps a program that writes without end from flooding the page. */
export class Throttle {
  private held: Event[] = [];
  private output = 0;
  private diagnostics = 0;
  private messages = 0;
  private sentAt = 0;

  constructor(private readonly send: (events: Event[]) => void) {}

  add(event: Event): void {
    if (event.event === "diagnostic" && ++this.diagnostics > mostDiagnostics) return;
    if (event.event !== "output") {
      this.held.push(event);
    } else {
      const room = mostOutput - this.output;
      if (room < 0) return;
      this.output += event.text.length;
      const text =
        event.text.length > room
          ? `${event.text.slice(0, room)}\n… further output is left out\n`
          : event.text;
      const last = this.held.at(-1);
      if (last?.event === "output" && last.channel === event.channel) last.text += text;
      else this.held.push({ ...event, text });
    }
    const isUrgent = event.event === "answer" || this.output > mostOutput;
    if (isUrgent || this.messages < promptMessages || performance.now() - this.sentAt > pause) this.flush();
  }

  flush(): void {
    if (this.held.length === 0) return;
    this.send(this.held);
    this.held = [];
    ++this.messages;
    this.sentAt = performance.now();
  }
}
