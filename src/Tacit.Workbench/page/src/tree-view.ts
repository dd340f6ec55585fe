import type { Step } from "./api";
import { button, onKeys, part } from "./dom";

const stride = 1.25, smallest = 0.02, largest = 6, largestFit = 1.5, padding = 24;

/** The picture of a tree: it fits its box until it is zoomed, and can be dragged. */
export class TreeView {
  readonly #box = part("tree");
  #svg: SVGSVGElement | undefined;
  #zoom: number | "fit" = "fit";

  constructor() {
    const box = this.#box, closer = (): void => this.#zoomBy(stride), further = (): void => this.#zoomBy(1 / stride), fit = (): void => this.fit();
    button("zoom-in", closer);
    button("zoom-out", further);
    button("zoom-fit", fit);
    const enlarge = button("enlarge", () => (enlarge.ariaPressed = String(document.body.classList.toggle("enlarged"))));
    onKeys(box, { "+": closer, "=": closer, "-": further, "0": fit });
    box.addEventListener("wheel", event => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.#zoomBy(stride ** Math.max(-1, Math.min(1, -event.deltaY / 50)));
    }, { passive: false });
    box.onpointermove = event => {
      if (event.buttons === 1 && event.pointerType === "mouse") box.scrollBy(-event.movementX, -event.movementY);
    };
    new ResizeObserver(() => this.#resize()).observe(box, { box: "border-box" });
  }

  get #scale(): number {
    if (this.#zoom !== "fit" || !this.#svg) return Number(this.#zoom) || 1;
    const { width, height } = this.#svg.viewBox.baseVal;
    return Math.max(smallest, Math.min(largestFit, (this.#box.offsetWidth - padding) / width, (this.#box.offsetHeight - padding) / height));
  }

  show(markup: string | undefined): void {
    const picture = markup === undefined ? undefined : new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
    this.#svg = picture instanceof SVGSVGElement ? picture : undefined;
    this.#box.replaceChildren(...(this.#svg ? [this.#svg] : []));
    this.#resize();
  }

  fit(): void {
    this.#zoom = "fit";
    this.#resize();
  }

  /** Fades the nodes that steps after this one add, and picks out its own. */
  showStep(steps: Step[], at: number | undefined): void {
    const later = new Set(at === undefined ? [] : steps.slice(at + 1).flatMap(step => step.nodes)), now = new Set(at === undefined ? [] : steps[at]?.nodes);
    this.#svg?.classList.toggle("unfinished", later.size > 0);
    this.#svg?.querySelectorAll(".node").forEach((node, number) => {
      node.classList.toggle("later", later.has(number));
      node.classList.toggle("now", now.has(number));
    });
    if (this.#zoom !== "fit") this.#svg?.querySelector(".now")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  // What was in the middle of the box stays there.
  #zoomBy(factor: number): void {
    const box = this.#box, across = (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth, down = (box.scrollTop + box.clientHeight / 2) / box.scrollHeight;
    this.#zoom = Math.min(largest, Math.max(smallest, this.#scale * factor));
    this.#resize();
    box.scrollTo(across * box.scrollWidth - box.clientWidth / 2, down * box.scrollHeight - box.clientHeight / 2);
  }

  #resize(): void {
    if (!this.#svg) return;
    const { width, height } = this.#svg.viewBox.baseVal, scale = this.#scale;
    Object.assign(this.#svg.style, { width: `${width * scale}px`, height: `${height * scale}px` });
  }
}
