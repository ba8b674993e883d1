import { element } from "../common/dom";

/** The type of a picture's formulas, which is to be as large as the text around it. */
const pointsToTheEm = 15;

/** In points. */
export function sizeOf(svg: string): { width: number; height: number } {
  const [, width = 0, height = 0] = /<svg width="([\d.]+)pt" height="([\d.]+)pt"/.exec(svg) ?? [];
  return { width: Number(width), height: Number(height) };
}

/** As an image, in which no script can run and no link can be followed. */
export function figureOf(svg: string, description: string): HTMLImageElement {
  const image = element("img", "figure");
  image.alt = description;
  image.draggable = false;
  redraw(image, svg);
  return image;
}

export function redraw(image: HTMLImageElement, svg: string): void {
  const { width, height } = sizeOf(svg);
  image.style.width = `${width / pointsToTheEm}em`;
  image.style.height = `${height / pointsToTheEm}em`;
  if (svg) image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
