import { instance, type Viz } from "@viz-js/viz";
import type { Posted } from "./pool";

const post = (message: Posted<string[], never>) => postMessage(message);
const graphviz = instance();

const textElement = /(<text\b[^>]*>)([^<]*)/g;
const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

/**
 * This Graphviz has no fonts to measure with. Its table has Courier, which is as wide as our type, but counts
 * a sign such as ∧ by its bytes. So the places come from a drawing with letters for signs, and the words from
 * one with the signs.
 */
function draw(viz: Viz, graph: string): string {
  const font = /\bfontname="([^"]*)"/.exec(graph)?.[1] ?? "monospace";
  const render = (source: string) =>
    viz.renderString(source.replaceAll(`fontname="${font}"`, 'fontname="Courier"'), {
      engine: "nop2",
      format: "svg",
    });
  const lettered = graph.replace(/[^\p{ASCII}]|&#160;/gu, (sign) => (wide.test(sign) ? "xx" : "x"));
  const placed = render(lettered);
  const words = [...(lettered === graph ? placed : render(graph)).matchAll(textElement)].map(
    (found) => found[2],
  );
  let next = 0;
  return placed.replace(
    textElement,
    (_, tag: string) => tag.replace(/font-family="[^"]*"/, `font-family="${font}"`) + (words[next++] ?? ""),
  );
}

async function work(graphs: string[]): Promise<void> {
  try {
    const viz = await graphviz;
    post({ result: graphs.map((graph) => draw(viz, graph)) });
  } catch (error) {
    post({ crash: `Graphviz cannot draw the picture: ${String(error)}` });
  }
}

addEventListener("message", ({ data }: MessageEvent<string[]>) => void work(data));
