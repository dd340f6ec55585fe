import type { Step } from "./api";
import { button, count, make, onKeys, part } from "./dom";

/** The steps of one analysis, with a cursor. With no cursor, the whole tree is shown. */
export class Stepper {
  steps: Step[] = [];
  at: number | undefined;
  readonly #list = part("steps");
  readonly #buttons: HTMLButtonElement[];

  constructor(private readonly onMove: () => void) {
    const back = (): void => this.#go((this.at ?? this.steps.length) - 1), on = (): void => this.#go((this.at ?? -1) + 1), leave = (): void => this.#go(undefined);
    this.#buttons = [button("previous-step", back), button("next-step", on), button("all-steps", leave)];
    onKeys(this.#list, { ArrowUp: back, ArrowLeft: back, ArrowDown: on, ArrowRight: on, Home: () => this.#go(0), End: () => this.#go(this.steps.length - 1), Escape: leave });
  }

  /** The cursor stays if the steps are the same, as they are in another view of one analysis. */
  show(steps: Step[]): void {
    if (steps.length !== this.steps.length || steps.some((step, i) => step.text !== this.steps[i]?.text)) this.at = undefined;
    this.steps = steps;
    this.#list.replaceChildren(...steps.map((step, i) => make("li", { id: `step-${i}`, role: "option", onclick: () => this.#go(i) }, step.text)));
    for (const control of this.#buttons) control.disabled = steps.length === 0;
    this.#mark();
  }

  #go(to: number | undefined): void {
    this.at = to === undefined || this.steps.length === 0 ? undefined : Math.max(0, Math.min(this.steps.length - 1, to));
    this.#mark();
    this.onMove();
  }

  #mark(): void {
    const at = this.at;
    [...this.#list.children].forEach((line, i) => (line.ariaSelected = String(i === at)));
    this.#list.setAttribute("aria-activedescendant", at === undefined ? "" : `step-${at}`);
    part("step").textContent = at === undefined ? count(this.steps.length, "step") : `Step ${at + 1} of ${this.steps.length}`;
    if (at !== undefined) this.#list.children[at]?.scrollIntoView({ block: "nearest" });
  }
}
