import { button, element, iconButton, named } from "../common/dom";
import { followScheme } from "../common/scheme";
import type { Work } from "../work/work";

export interface HeaderActions {
  tab: (tab: Work["tab"]) => void;
  examples: () => void;
  open: () => void;
  share: () => void;
}

const tabNames: Record<Work["tab"], string> = { run: "Program", rules: "Your rules", check: "Your proof" };

/** Where storage is forbidden, a preference lasts as long as the page. */
function preference(name: string, value?: string): string | null {
  try {
    if (value !== undefined) localStorage.setItem(`semrun.${name}`, value);
    return localStorage.getItem(`semrun.${name}`);
  } catch {
    return null;
  }
}

function schemeButton(root: HTMLElement): HTMLElement {
  const kept = preference("scheme");
  const choose = followScheme(root, kept === "light" || kept === "dark" ? kept : "auto");
  return iconButton("Light or dark", "M13.5 9.5a5.8 5.8 0 1 1-7-7 4.8 4.8 0 0 0 7 7z", () => {
    const scheme = root.classList.contains("dark") ? "light" : "dark";
    choose(scheme);
    preference("scheme", scheme);
  });
}

function sizeButton(root: HTMLElement): HTMLElement {
  const set = (large: boolean) =>
    made.setAttribute("aria-pressed", String(root.classList.toggle("projector", large)));
  const made = iconButton(
    "Large type, for a projector",
    "m1 13 4-10 4 10M2.4 10h5.2m3.4 3 2-5 2 5m-3.4-1.4h2.8",
    () => {
      set(!root.classList.contains("projector"));
      preference("size", root.classList.contains("projector") ? "large" : "usual");
    },
  );
  set(preference("size") === "large");
  return made;
}

export class Header {
  readonly element: HTMLElement;
  private readonly tabs = new Map<Work["tab"], HTMLElement>();

  constructor(root: HTMLElement, actions: HeaderActions) {
    for (const tab of Object.keys(tabNames) as Work["tab"][])
      this.tabs.set(
        tab,
        button(tabNames[tab], () => actions.tab(tab)),
      );
    this.element = element(
      "header",
      "",
      element("h1", "", "semrun"),
      named("Tabs", element("nav", "", ...this.tabs.values())),
      element(
        "div",
        "actions",
        button("Examples", actions.examples),
        button("Open", actions.open),
        button("Copy link", actions.share),
      ),
      element("div", "looks", sizeButton(root), schemeButton(root)),
    );
  }

  update({ tab }: Work): void {
    for (const [name, choice] of this.tabs) choice.setAttribute("aria-current", String(name === tab));
  }
}
