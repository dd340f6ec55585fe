import { make, messageOf, part } from "./dom";

const shown = new Map<string, HTMLElement>();

/** Shows a message across the top until it is dismissed. A later one on the same topic replaces it. */
export function notify(topic: string, message: string, actions: Record<string, () => void> = {}): void {
  dismiss(topic);
  const buttons = Object.entries({ ...actions, Close: () => dismiss(topic) }).map(([name, action]) => make("button", { onclick: action }, name));
  const notice = make("div", {}, make("p", {}, message), ...buttons);
  shown.set(topic, notice);
  part("notices").append(notice);
}

export function dismiss(topic: string): void {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

export const complain = (error: unknown): void => notify("failure", messageOf(error));
