import { instance } from "@viz-js/viz";
import type { Posted } from "./pool";

const post = (message: Posted<string[], never>) => postMessage(message);
const graphviz = instance();

async function work(graphs: string[]): Promise<void> {
  try {
    const viz = await graphviz;
    post({ result: graphs.map((graph) => viz.renderString(graph, { engine: "nop2", format: "svg" })) });
  } catch (error) {
    post({ crash: `Graphviz cannot draw the picture: ${String(error)}` });
  }
}

addEventListener("message", ({ data }: MessageEvent<string[]>) => void work(data));
