// Elements are made here, and never from markup, so that a user's text stays text.

type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, act: () => void, className = ""): HTMLButtonElement {
  const made = element("button", className, label);
  made.type = "button";
  made.addEventListener("click", act);
  return made;
}

/** Gives a name to what shows only a sign, or no label. */
export function named<Target extends HTMLElement>(name: string, target: Target): Target {
  target.setAttribute("aria-label", name);
  if (target instanceof HTMLButtonElement) target.title = name;
  return target;
}

export function svgPath(className: string, course: string): SVGPathElement {
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  path.setAttribute("class", className);
  path.setAttribute("d", course);
  return path;
}

export function svgCanvas(className: string): SVGSVGElement {
  const canvas = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  canvas.setAttribute("class", className);
  canvas.setAttribute("aria-hidden", "true");
  return canvas;
}

/** `course` is a path on a square of 16. */
export function iconButton(name: string, course: string, act: () => void): HTMLButtonElement {
  const icon = svgCanvas("icon");
  icon.setAttribute("viewBox", "0 0 16 16");
  icon.append(svgPath("", course));
  const made = named(name, button("", act, "square"));
  made.append(icon);
  return made;
}
