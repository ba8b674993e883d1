import { element, iconButton, named } from "../common/dom";

const smallest = 0.02;
const largest = 6;
/** Left alone, a picture is neither blown up past the one, nor shrunk past the other. */
const comfortable = 1.2;
const legible = 0.6;
const notch = 1.25;

interface Point {
  x: number;
  y: number;
}

/** Pans and zooms what it holds. Panning is scrolling, so wheels, fingers and keys do as they always do. */
export class Viewport {
  readonly element: HTMLElement;
  private readonly frame = element("div", "frame");
  private readonly room = element("div", "room");
  private readonly sheet = element("div", "sheet");
  private scale = 1;
  private fitting: "legibly" | "wholly" | "not" = "legibly";

  /** `landmark` is what to look at. Without one, all of the width is in sight at first. */
  constructor(
    name: string,
    content: HTMLElement,
    private readonly landmark?: () => HTMLElement | undefined,
  ) {
    this.sheet.append(content);
    this.room.append(this.sheet);
    named(name, this.frame).append(this.room);
    this.frame.tabIndex = 0;
    this.frame.setAttribute("role", "group");
    const controls = element(
      "div",
      "zoom",
      iconButton("Zoom out (−)", "M3 8h10", () => this.zoom(1 / notch)),
      iconButton("Zoom in (+)", "M3 8h10M8 3v10", () => this.zoom(notch)),
      iconButton("Fit (0)", "M2 6V3h3M11 3h3v3M14 10v3h-3M5 13H2v-3", () => this.fit()),
    );
    this.element = element("div", "viewport", this.frame, controls);
    this.listenToMouse();
    this.listenToFingers();
    this.frame.addEventListener("keydown", (event) => this.press(event));
    const sizes = new ResizeObserver(() => this.adjust());
    sizes.observe(this.element);
    sizes.observe(this.sheet);
  }

  /** Scrolls this frame alone, and never the page. */
  reveal(part: HTMLElement): void {
    revealIn(this.frame, part);
  }

  private fit(): void {
    this.fitting = "wholly";
    this.adjust();
  }

  private adjust(): void {
    const across = (this.element.clientWidth - 2) / this.sheet.offsetWidth;
    const down = (this.element.clientHeight - 2) / this.sheet.offsetHeight;
    if (!(across > 0 && down > 0)) return;
    const whole = Math.min(across, down, comfortable);
    // What is too tall to be read whole is read by scrolling down, with room for the scroll bar.
    const scrolled = Math.max(this.landmark ? legible : 0, Math.min(across * 0.97, 0.8));
    const readable = whole >= legible ? whole : Math.max(whole, scrolled);
    this.setScale({ legibly: readable, wholly: whole, not: this.scale }[this.fitting]);
    const landmark = this.landmark?.();
    if (landmark && this.fitting === "legibly") this.reveal(landmark);
  }

  private setScale(scale: number): void {
    this.scale = scale;
    this.sheet.style.transform = `scale(${scale})`;
    this.room.style.width = `${this.sheet.offsetWidth * scale}px`;
    this.room.style.height = `${this.sheet.offsetHeight * scale}px`;
  }

  /** What is at `pivot` stays there. */
  private zoom(factor: number, pivot?: Point): void {
    const frame = this.frame.getBoundingClientRect();
    const { x, y } = pivot ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const before = this.room.getBoundingClientRect();
    const old = this.scale;
    this.fitting = "not";
    this.setScale(Math.min(largest, Math.max(Math.min(smallest, old), old * factor)));
    const after = this.room.getBoundingClientRect();
    const grown = this.scale / old;
    this.frame.scrollBy(after.x + (x - before.x) * grown - x, after.y + (y - before.y) * grown - y);
  }

  private press(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "+" || event.key === "=") this.zoom(notch);
    else if (event.key === "-") this.zoom(1 / notch);
    else if (event.key === "0") this.fit();
    else if (event.shiftKey && event.key === "ArrowLeft") this.frame.scrollBy(-60, 0);
    else if (event.shiftKey && event.key === "ArrowRight") this.frame.scrollBy(60, 0);
    else return;
    event.preventDefault();
  }

  private listenToMouse(): void {
    const { frame } = this;
    frame.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        this.zoom(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100), event);
      },
      { passive: false },
    );
    let grip: Point | undefined;
    frame.addEventListener("pointerdown", (event) => {
      const onScrollBar =
        event.target === frame && (event.offsetX >= frame.clientWidth || event.offsetY >= frame.clientHeight);
      const grips = event.pointerType === "mouse" && event.button === 0 && !onScrollBar;
      grip = grips ? { x: event.x + frame.scrollLeft, y: event.y + frame.scrollTop } : undefined;
    });
    frame.addEventListener("pointermove", (event) => {
      if (event.buttons !== 1) grip = undefined;
      if (!grip) return;
      const [left, top] = [grip.x - event.x, grip.y - event.y];
      // Capturing takes the click from a node, so a trembling hand is not yet a drag.
      if (Math.hypot(left - frame.scrollLeft, top - frame.scrollTop) > 4)
        frame.setPointerCapture(event.pointerId);
      if (frame.hasPointerCapture(event.pointerId)) frame.scrollTo(left, top);
    });
  }

  private listenToFingers(): void {
    let span = 0;
    const pinch = (event: TouchEvent) => {
      const [one, other] = [event.touches[0], event.touches[1]];
      if (!one || !other) return;
      if (event.cancelable) event.preventDefault();
      const now = Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
      const middle = { x: (one.clientX + other.clientX) / 2, y: (one.clientY + other.clientY) / 2 };
      if (event.type === "touchmove" && span > 0) this.zoom(now / span, middle);
      span = now;
    };
    this.frame.addEventListener("touchstart", pinch, { passive: false });
    this.frame.addEventListener("touchmove", pinch, { passive: false });
  }
}

/** Unlike `scrollIntoView`, it leaves the page around `frame` where it is. */
export function revealIn(frame: HTMLElement, part: HTMLElement): void {
  const outer = frame.getBoundingClientRect();
  const inner = part.getBoundingClientRect();
  const shift = (start: number, size: number, room: number) => {
    const margin = Math.max(0, Math.min(room / 4, (room - size) / 2));
    return start < margin || size > room ? start - margin : Math.max(0, start + size + margin - room);
  };
  frame.scrollBy(
    shift(inner.x - outer.x, inner.width, frame.clientWidth),
    shift(inner.y - outer.y, inner.height, frame.clientHeight),
  );
}
