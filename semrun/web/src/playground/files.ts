// Files that the user opens or drops.
import type { Work } from "../work/work";

const largest = 1 << 20; // bytes

/** UTF-8 if it can be, UTF-16 by its mark, and else Latin-1. */
function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}

function partFor(name: string): "program" | "rules" | "typed" {
  if (/\.rules$/i.test(name)) return "rules";
  return /\.(txt|md|proof|outline|trace|tree)$/i.test(name) ? "typed" : "program";
}

/** The work with the files in it. Throws with what to tell the user, and then opens none. */
export async function withFiles(work: Work, files: File[]): Promise<Work> {
  const opened = { ...work, step: 0 };
  const parts = new Map<string, string>();
  for (const file of files) {
    const part = partFor(file.name);
    if (parts.has(part))
      throw new Error(`${parts.get(part) ?? ""} and ${file.name} would go into the same editor`);
    if (file.size > largest) throw new Error(`${file.name} is larger than 1 MB`);
    const text = decode(new Uint8Array(await file.arrayBuffer()));
    if (text.includes("\0")) throw new Error(`${file.name} is not text`);
    parts.set(part, file.name);
    opened[part] = text.replace(/\r\n?/g, "\n");
  }
  const name = parts.get("program");
  if (name !== undefined) {
    const machine = name.endsWith(".llp") ? "linear" : work.machine === "linear" ? "prolog" : work.machine;
    Object.assign(opened, { name, machine, query: "", modes: "" });
  }
  if (parts.has("rules")) opened.tab = "rules";
  if (parts.has("typed")) opened.tab = "check";
  return opened;
}

/** Anywhere on the page. It hears first, since an editor would paste the file. */
export function listenForDrops(area: HTMLElement, open: (files: File[]) => void): void {
  const on = (type: "dragover" | "dragleave" | "drop", act: (event: DragEvent) => void) => {
    const hear = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      area.classList.toggle("dropping", type === "dragover");
      act(event);
    };
    area.addEventListener(type, hear, { capture: true });
  };
  on("dragover", () => undefined);
  on("dragleave", () => undefined);
  on("drop", (event) => open([...(event.dataTransfer?.files ?? [])]));
}

export function chooseFiles(open: (files: File[]) => void): void {
  const picker = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  picker.addEventListener("change", () => open([...(picker.files ?? [])]));
  picker.click();
}
