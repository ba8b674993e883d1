// The stepper's panes. Each shows its part of the frames at a position, which counts from 0.
import { button, element, named } from "../common/dom";
import { figureOf, redraw } from "./figure";
import type { Moment, Table, TreeNode } from "./frames";
import { Tree } from "./tree";
import { revealIn, Viewport } from "./viewport";

export interface Pane {
  element: HTMLElement;
  show(position: number): void;
}

/** Its title shuts it, to leave the room to the others. */
function section(className: string, title: string, body: HTMLElement): HTMLElement {
  const shutter = button(title, () => {
    body.hidden = made.classList.toggle("shut");
    shutter.setAttribute("aria-expanded", String(!body.hidden));
  });
  shutter.setAttribute("aria-expanded", "true");
  const made = element("section", className, element("h2", "", shutter), body);
  return made;
}

function scrolling(name: string, content: HTMLElement): HTMLElement {
  const frame = named(name, element("div", "scroll", content));
  frame.tabIndex = 0;
  frame.setAttribute("role", "group");
  return frame;
}

export function programPane(program: string[], moments: Moment[]): Pane {
  const lines = program.map((line) => element("div", "", line));
  const listing = element("pre", "program");
  for (const line of lines) listing.append(line);
  const frame = scrolling("The program", listing);
  return {
    element: section("program-pane", "Program", frame),
    show(position) {
      const [first, last] = moments[position]?.lines ?? [0, 0];
      lines.forEach((line, index) => line.classList.toggle("used", first <= index + 1 && index < last));
      const top = lines[first - 1];
      if (top) revealIn(frame, top);
    },
  };
}

export function statePane({ headings, rows }: Table): Pane {
  const list = element("dl", "state");
  return {
    element: section("state-pane", "State", scrolling("The state", list)),
    show(position) {
      list.replaceChildren();
      headings.forEach((heading, column) => {
        const cell = rows[position]?.[column];
        if (!heading || !cell) return;
        // In a table, the parts of A / S / F carry their strokes.
        const bare = (text: string) => (heading.startsWith("/ ") ? text.replace(/^\/ /, "") : text);
        list.append(element("dt", "", bare(heading)), element("dd", "", bare(cell)));
      });
    },
  };
}

export function tablePane({ headings, rows }: Table): Pane {
  const rowOf = (tag: "th" | "td", cells: string[]) =>
    element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
  const lines = rows.map((row) => rowOf("td", row));
  const table = element(
    "table",
    "rows",
    element("thead", "", rowOf("th", headings)),
    element("tbody", "", ...lines),
  );
  let now: HTMLElement | undefined;
  const viewport = new Viewport("The steps", table, () => now);
  return {
    element: section("table-pane", "Steps", viewport.element),
    show(position) {
      lines.forEach((line, index) => {
        line.classList.toggle("future", index > position);
        line.classList.toggle("now", index === position);
      });
      now = lines[position];
      if (now) viewport.reveal(now);
    },
  };
}

/** With no moments, the nodes come one by one. */
export function treePane(nodes: TreeNode[], moments: Moment[]): Pane {
  const tree = new Tree(nodes);
  const viewport = new Viewport("The tree", tree.element, () => tree.current);
  return {
    element: section("tree-pane", "Tree", viewport.element),
    show(position) {
      const moment = moments[position] ?? { nodes: position + 1, current: position };
      const revisited = new Set(moments.slice(position + 1).map(({ current }) => current));
      tree.show(position === moments.length - 1 ? nodes.length : moment.nodes, moment.current, revisited);
      if (tree.current) viewport.reveal(tree.current);
    },
  };
}

/** With no moments, the panels come one by one. */
export function figurePane(panels: { step: number; svg: string }[], moments: Moment[]): Pane {
  const image = figureOf("", "The figure so far");
  const awaited = element("p", "awaited", "Nothing to draw yet");
  const viewport = new Viewport("The figure", element("div", "", image, awaited));
  return {
    element: section("figure-pane", "Figure", viewport.element),
    show(position) {
      const step = position === moments.length - 1 ? Infinity : moments[position]?.step;
      const panel =
        step === undefined ? panels[position] : panels.filter((drawn) => drawn.step <= step).pop();
      image.hidden = !panel;
      awaited.hidden = !!panel;
      if (panel) redraw(image, panel.svg);
    },
  };
}
