// What survives a reload. Each entry of localStorage is one text, so that two tabs seldom write the same one.
// Every later release must read these keys and this format.
import { download } from "./downloads";
import { dismiss, notify } from "./notices";

const format = 1, prefix = "tacit:", asidePrefix = "tacit-aside:";

export interface Entry {
  text: string;
  /** For an edited file of the folder: the version on disk that the edits began from. */
  base?: string | undefined;
}

/** Each entry as this tab last read or wrote it. */
const seen = new Map<string, string | null>();

/** What the browser would not take. It lasts only as long as the tab. */
const unstored = new Map<string, Entry | undefined>();

function attempt<T>(use: (storage: Storage) => T, otherwise: T): T {
  try {
    return use(localStorage);
  } catch {
    return otherwise;
  }
}

function decode(raw: string | null): Entry | undefined {
  try {
    const entry = JSON.parse(raw ?? "") as Partial<Entry> & { format?: unknown };
    return entry.format === format && typeof entry.text === "string" ? { text: entry.text, base: typeof entry.base === "string" ? entry.base : undefined } : undefined;
  } catch {
    return undefined;
  }
}

export function read(key: string): Entry | undefined {
  if (unstored.has(key)) return unstored.get(key);
  const raw = attempt(storage => storage.getItem(prefix + key), null), entry = decode(raw);
  if (!seen.has(key)) {
    seen.set(key, raw);
    if (raw !== null && !entry) notify(key, `What is stored as “${key}” is damaged, or from a later release of Tacit. It is kept, but not shown.`, { Download: () => download("stored.json", raw) });
  }
  return entry;
}

/** Stores an entry, or with none removes it. What it replaces is set aside if this tab could not read it or never saw it. */
export function write(key: string, entry: Entry | undefined): void {
  const raw = entry ? JSON.stringify({ format, ...entry }) : null;
  const stored = attempt(storage => {
    const old = storage.getItem(prefix + key);
    if (old !== null && old !== raw && (!decode(old) || (seen.has(key) && old !== seen.get(key)))) {
      storage.setItem(`${asidePrefix}${Date.now()}:${key}`, old);
      dismiss(key);
      offerAside();
    }
    if (raw === null) storage.removeItem(prefix + key);
    else storage.setItem(prefix + key, raw);
    seen.set(key, raw);
    return true;
  }, false);
  if (stored) unstored.delete(key);
  else unstored.set(key, entry);
  if (unstored.size === 0) dismiss("storage");
  else if (!stored) notify("storage", "The browser's storage is full or switched off, so your latest edits will not survive a reload. Save or download them.");
}

/** The keys that start so, without that start. */
export function keysUnder(start: string): string[] {
  const stored = attempt(storage => Object.keys(storage), []).filter(key => key.startsWith(prefix)).map(key => key.slice(prefix.length));
  return [...new Set([...stored, ...unstored.keys()])].filter(key => key.startsWith(start)).map(key => key.slice(start.length));
}

/** Calls back when another tab writes an entry. The listener must show the new text, since it then counts as seen. */
export function onForeignWrite(listener: (key: string) => void): void {
  addEventListener("storage", event => {
    if (!event.key?.startsWith(prefix)) return;
    const key = event.key.slice(prefix.length);
    seen.delete(key);
    listener(key);
  });
}

export function offerAside(): void {
  for (const key of attempt(storage => Object.keys(storage), []).filter(key => key.startsWith(asidePrefix))) {
    const raw = localStorage.getItem(key) ?? "", entry = decode(raw), name = key.slice(key.indexOf(":", asidePrefix.length) + 1);
    notify(key, `Another version of “${name}” was set aside: ${entry ? "it was written in another tab" : "this release cannot read it"}.`, {
      Download: () => download(entry ? "set-aside.txt" : "set-aside.json", entry?.text ?? raw),
      Discard: () => {
        if (!confirm(`Discard the other version of “${name}”?`)) return;
        localStorage.removeItem(key);
        dismiss(key);
      },
    });
  }
}

addEventListener("beforeunload", event => {
  if (unstored.size > 0) event.preventDefault();
});
