import { messageOf } from "./dom";

/** How long typing must rest, in milliseconds. A grammar costs more to compile than an input to parse. */
export const pause = { none: 0, input: 80, grammar: 250 } as const;

/**
 * Keeps a part of the page up to date. Calling the result drops the update under way, which cancels it
 * in the server too, and starts another after a pause. The part is marked busy meanwhile.
 */
export function live(element: HTMLElement, update: (signal: AbortSignal) => Promise<void>, fail: (message: string) => void): (delay?: number) => void {
  let current = new AbortController();
  let timer: number | undefined;
  return (delay = pause.none) => {
    current.abort();
    clearTimeout(timer);
    const { signal } = (current = new AbortController());
    element.ariaBusy = "true";
    timer = window.setTimeout(async () => {
      try {
        await update(signal);
      } catch (error) {
        if (!signal.aborted) fail(messageOf(error));
      }
      if (!signal.aborted) element.ariaBusy = "false";
    }, delay);
  };
}
