// @ts-check
"use strict";

/**
 * @typedef {{goals: string, kind: string, rule: string, unifier: string, mark: string,
 *     answer: string, reason: string, boxed: boolean, children: number[], origin?: number}} TreeNode
 * @typedef {{step: number, nodes: number, current: number, lines: number[]}} Moment
 * @typedef {{title: string, notes: string[], program?: string[], tree?: TreeNode[],
 *     states?: {headings: string[], rows: string[][]}, moments?: Moment[],
 *     panels?: {step: number, svg: string}[]}} Run
 * @typedef {{subtree: HTMLElement, label: HTMLElement, node: HTMLElement, children: HTMLElement}} Parts
 */

/** @param {string} id @returns {HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Run} */
const run = JSON.parse(byId("data").textContent ?? "");
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
const tree = run.tree ?? [];
const length = (run.states?.rows ?? run.panels)?.length || 1;

/**
 * @param {Element} parent @param {string} tag @param {string} className @param {string} text
 * @returns {HTMLElement}
 */
function add(parent, tag, className = "", text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.className = className;
  element.textContent = text;
  return element;
}

/** @param {TreeNode} data @returns {Parts} */
function makeNode(data) {
  const subtree = add(byId("tree"), "div", data.boxed ? "subtree boxed" : "subtree");
  const label = add(subtree, "div", "label");
  add(label, "div", "rule", data.rule);
  add(label, "div", "", data.unifier);
  const node = add(subtree, "button", `node ${data.kind}`, data.goals);
  add(node, "div", "mark", data.mark);
  add(node, "div", "mark", data.answer);
  add(node, "div", "mark", data.reason);
  node.addEventListener("click", () => {
    if (data.children.length > 0) subtree.classList.toggle("folded");
    drawEdges();
  });
  return { subtree, label, node, children: add(subtree, "div", "children") };
}

const parts = tree.map(makeNode);
tree.forEach((data, i) => parts[i].children.append(...data.children.map((c) => parts[c].subtree)));
const lines = (run.program ?? []).map((line) => add(byId("program"), "div", "", line));

/** @param {number} index @returns {boolean} */
function isInSight(index) {
  const { subtree } = parts[index];
  return subtree.offsetParent !== null && !subtree.classList.contains("future");
}

function drawEdges() {
  const frame = byId("tree").getBoundingClientRect();
  /** @param {HTMLElement} element @returns {DOMRect} */
  const place = (element) => {
    const box = element.getBoundingClientRect();
    return new DOMRect(box.x - frame.x, box.y - frame.y, box.width, box.height);
  };
  /** @type {[string, string][]} */
  const paths = [];
  tree.forEach((data, i) => {
    if (!isInSight(i)) return;
    const from = place(parts[i].node);
    const children = data.children.filter(isInSight);
    for (const child of children) {
      const to = place(parts[child].subtree);
      paths.push([tree[child].kind, `M${from.x + from.width / 2},${from.bottom} L${to.x + to.width / 2},${to.y}`]);
    }
    if (data.origin === undefined || !isThere(data.children[0])) return;
    const to = place(parts[data.origin].node);
    const [start, end] = [from.y + from.height / 2, to.y + to.height / 2];
    const side = Math.min(from.x, to.x) - 50;
    paths.push(["cut", `M${from.x},${start} C${side},${start} ${side},${end} ${to.x - 8},${end}`]);
    paths.push(["head", `M${to.x},${end} l-9,-4 v8 z`]);
  });
  byId("edges").replaceChildren(...paths.map(([kind, course]) => {
    const path = document.createElementNS(byId("edges").namespaceURI, "path");
    path.setAttribute("class", kind);
    path.setAttribute("d", course);
    return path;
  }));
}

/** @param {number} index @returns {boolean} */
function isThere(index) {
  return index < parts.length && !parts[index].subtree.classList.contains("future");
}

/** @param {number} position */
function showState(position) {
  byId("state").replaceChildren();
  run.states?.headings.forEach((heading, column) => {
    const cell = run.states?.rows[position]?.[column];
    if (!heading || !cell) return;
    add(byId("state"), "dt", "", heading.replace(/^\/ /, ""));
    add(byId("state"), "dd", "", heading.startsWith("/ ") ? cell.replace(/^\/ /, "") : cell);
  });
}

/** A leaf gets its mark when the search has been there for the last time.
 * @param {number} position @param {Moment[]} moments */
function showSearch(position, moments) {
  const moment = moments[position];
  const last = position === length - 1;
  const later = new Set(moments.slice(position + 1).map((next) => next.current));
  parts.forEach(({ subtree, node }, i) => {
    subtree.classList.toggle("future", i >= moment.nodes && !last);
    node.classList.toggle("current", i === moment.current);
    node.classList.toggle("settled", !later.has(i) || tree[i].mark === "success");
  });
  lines.forEach((line, i) => line.classList.toggle("used", moment.lines[0] <= i + 1 && i < moment.lines[1]));
  lines[moment.lines[0] - 1]?.scrollIntoView({ block: "nearest" });
  parts[moment.current].node.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/** @param {number} position */
function showFigure(position) {
  const step = position === length - 1 ? Infinity : run.moments?.[position].step;
  const panel = step === undefined ? run.panels?.[position] : run.panels?.filter((p) => p.step <= step).pop();
  byId("figure").hidden = !panel;
  if (panel) byId("figure").setAttribute("src", "data:image/svg+xml," + encodeURIComponent(panel.svg));
}

/** @param {number} wanted */
function go(wanted) {
  const position = Math.max(0, Math.min(length - 1, wanted));
  slider.value = String(position);
  byId("position").textContent = `${position + 1} / ${length}`;
  showState(position);
  if (run.moments?.length) showSearch(position, run.moments);
  showFigure(position);
  drawEdges();
}

document.title = byId("title").textContent = run.title;
byId("notes").textContent = run.notes.join("\n");
byId("program-pane").hidden = !run.program;
byId("state-pane").hidden = !run.states;
byId("figure-pane").hidden = !run.panels;
byId("tree-pane").hidden = !run.tree;
/** @type {HTMLElement} */ (document.querySelector("aside")).hidden = !run.states;
parts.forEach(({ node }) => node.classList.add("settled"));
slider.max = String(length - 1);

slider.addEventListener("input", () => go(slider.valueAsNumber));
byId("back").addEventListener("click", () => go(slider.valueAsNumber - 1));
byId("forward").addEventListener("click", () => go(slider.valueAsNumber + 1));
addEventListener("resize", drawEdges);
addEventListener("keydown", (event) => {
  const now = slider.valueAsNumber;
  const wanted = { ArrowLeft: now - 1, ArrowRight: now + 1, Home: 0, End: length - 1 }[event.key];
  if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  go(wanted);
});
go(0);
