import { button, onKeys, part } from "./dom";

const names = ["paradigm", "steps"] as const;
type Tab = (typeof names)[number];

function select(chosen: Tab): void {
  for (const name of names) {
    part(`${name}-tab`).ariaSelected = String(name === chosen);
    part(`${name}-tab`).tabIndex = name === chosen ? 0 : -1;
    part(`${name}-panel`).hidden = part(`${name}-tools`).hidden = name !== chosen;
  }
}

export function setUpTabs(): void {
  for (const name of names) {
    const other = name === "steps" ? "paradigm" : "steps", cross = (): void => {
      if (part(`${other}-tab`).hidden) return;
      select(other);
      part(`${other}-tab`).focus();
    };
    onKeys(button(`${name}-tab`, () => select(name)), { ArrowLeft: cross, ArrowRight: cross });
  }
}

export function offerParadigm(has: boolean): void {
  part("paradigm-tab").hidden = !has;
  select(has ? "paradigm" : "steps");
}

export const focusTab = (): void => (part("steps-panel").hidden ? (part("paradigm-panel").querySelector("button") ?? part("lemma")) : part("steps")).focus();
