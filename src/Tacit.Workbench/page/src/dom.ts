/** An element of index.html. */
export function find<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${type.name} '${id}'`);
  return found;
}

export const part = (id: string): HTMLElement => find(id, HTMLElement);
export const field = (id: string): HTMLInputElement => find(id, HTMLInputElement);
export const menu = (id: string): HTMLSelectElement => find(id, HTMLSelectElement);

export function button(id: string, action: () => unknown): HTMLButtonElement {
  const found = find(id, HTMLButtonElement);
  found.onclick = action;
  return found;
}

/** A new element. Strings become text nodes, so users' text never becomes markup. */
export function make<K extends keyof HTMLElementTagNameMap>(tag: K, properties: Partial<HTMLElementTagNameMap[K]>, ...children: (Node | string)[]): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Leaves a menu alone if its options are the same, since it may be open. */
export function fill(menu: HTMLSelectElement, options: HTMLElement[], value: string): void {
  if (options.length !== menu.children.length || options.some((option, i) => !option.isEqualNode(menu.children[i] ?? null))) menu.replaceChildren(...options);
  menu.value = value;
}

/** Binds plain keys, named as in `KeyboardEvent.key`. */
export function onKeys(element: HTMLElement, actions: Record<string, () => void>): void {
  element.addEventListener("keydown", event => {
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}

/** A line in a list of problems or failures. Its sign says what its colour says. */
export function finding(kind: "bad" | "doubtful" | "good", place: string, message: string, action?: () => void): HTMLLIElement {
  const content = [make("b", { className: kind }, signs[kind]), " ", ...(place ? [make("span", { className: "place" }, place), " "] : []), message];
  return make("li", {}, action ? make("button", { onclick: action }, ...content) : make("p", {}, ...content));
}

export const signs = { good: "✓", bad: "✗", doubtful: "?" } as const;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
