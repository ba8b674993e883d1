export type Scheme = "light" | "dark" | "auto";

/** Keeps the class `dark` on `root`, and gives the function that chooses anew. */
export function followScheme(root: HTMLElement, scheme: Scheme): (scheme: Scheme) => void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => root.classList.toggle("dark", scheme === "auto" ? system.matches : scheme === "dark");
  system.addEventListener("change", apply);
  apply();
  return (chosen) => {
    scheme = chosen;
    apply();
  };
}
