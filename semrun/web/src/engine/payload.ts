// A page that is opened from disk can fetch nothing, but it can load a script. So what is large comes as a
// script that hands over one text: the base64 of the gzipped bytes. scripts/site.ts writes them.

export type PayloadName = "module" | "graphviz";

export async function loadPayload(site: URL, name: PayloadName): Promise<ArrayBuffer> {
  const script = document.createElement("script");
  script.src = new URL(`${name}.js`, site).href;
  const packed = await new Promise<string>((resolve, reject) => {
    const fail = () => reject(new Error(`${script.src} could not be loaded`));
    script.addEventListener("payload", (event) => resolve((event as CustomEvent<string>).detail));
    script.addEventListener("error", fail);
    script.addEventListener("load", fail); // too late to count, unless the script was damaged
    document.head.append(script);
  }).finally(() => script.remove());
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; ++index) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The address of the script that is being run. Only its first, synchronous part can ask. */
export function ownAddress(): URL {
  return new URL((document.currentScript as HTMLScriptElement).src);
}
