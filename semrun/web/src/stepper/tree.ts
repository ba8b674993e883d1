import { button, element, svgCanvas, svgPath } from "../common/dom";
import type { TreeNode } from "./frames";

interface Drawn {
  data: TreeNode;
  subtree: HTMLElement;
  node: HTMLElement;
  children: HTMLElement;
}

/** A search tree that grows in place: what is still to come takes its room, unseen. */
export class Tree {
  private readonly edges = svgCanvas("edges");
  readonly element = element("div", "tree", this.edges);
  private readonly nodes: Drawn[];
  current: HTMLElement | undefined;

  constructor(nodes: TreeNode[]) {
    this.nodes = nodes.map((data) => this.draw(data));
    for (const { data, children } of this.nodes)
      children.append(...this.at(data.children).map(({ subtree }) => subtree));
    if (this.nodes[0]) this.element.append(this.nodes[0].subtree);
    new ResizeObserver(() => this.drawEdges()).observe(this.element);
  }

  /** Shows the first `count` nodes. A leaf gets its mark once the search will not come back to it. */
  show(count: number, current: number, revisited: ReadonlySet<number>): void {
    this.nodes.forEach(({ data, subtree, node }, index) => {
      subtree.classList.toggle("future", index >= count);
      node.classList.toggle("current", index === current);
      node.classList.toggle("settled", !revisited.has(index) || data.mark === "success");
    });
    this.current = this.nodes[current]?.node;
    this.drawEdges();
  }

  private at(indices: number[]): Drawn[] {
    return indices.flatMap((index) => this.nodes[index] ?? []);
  }

  private draw(data: TreeNode): Drawn {
    const label = element(
      "div",
      "label",
      element("div", "rule", data.rule),
      element("div", "", data.unifier),
    );
    const fold = () => {
      if (data.children.length === 0) return;
      node.setAttribute("aria-expanded", String(!subtree.classList.toggle("folded")));
      this.drawEdges();
    };
    const node = button(data.goals, fold, `node ${data.kind}`);
    node.append(...[data.mark, data.answer, data.reason].map((text) => element("div", "mark", text)));
    if (data.children.length > 0) Object.assign(node, { ariaExpanded: "true", title: "Click to fold" });
    else node.tabIndex = -1;
    const children = element("div", "children");
    const subtree = element("div", data.boxed ? "subtree boxed" : "subtree", label, node, children);
    return { data, subtree, node, children };
  }

  /** By offsets, which zooming leaves alone. */
  private drawEdges(): void {
    const isThere = ({ subtree }: Drawn) => !subtree.classList.contains("future");
    const isInSight = (drawn: Drawn) => isThere(drawn) && drawn.subtree.offsetParent !== null;
    const paths: SVGPathElement[] = [];
    for (const { data, node } of this.nodes.filter(isInSight)) {
      const children = this.at(data.children);
      for (const child of children.filter(isInSight))
        paths.push(svgPath(child.data.kind, branch(node, child.subtree)));
      const origin = this.nodes[data.origin ?? -1];
      if (origin && children.some(isThere)) paths.push(...cutArrow(node, origin.node));
    }
    this.edges.replaceChildren(...paths);
  }
}

function branch(from: HTMLElement, to: HTMLElement): string {
  const [left, top] = [from.offsetLeft + from.offsetWidth / 2, from.offsetTop + from.offsetHeight];
  const [right, bottom] = [to.offsetLeft + to.offsetWidth / 2, to.offsetTop];
  const middle = (top + bottom) / 2;
  return `M${left},${top} C${left},${middle} ${right},${middle} ${right},${bottom}`;
}

function cutArrow(from: HTMLElement, to: HTMLElement): SVGPathElement[] {
  const [start, end] = [from.offsetTop + from.offsetHeight / 2, to.offsetTop + to.offsetHeight / 2];
  const side = Math.min(from.offsetLeft, to.offsetLeft) - 50;
  return [
    svgPath(
      "cut",
      `M${from.offsetLeft},${start} C${side},${start} ${side},${end} ${to.offsetLeft - 8},${end}`,
    ),
    svgPath("head", `M${to.offsetLeft},${end} l-9,-4 v8 z`),
  ];
}
