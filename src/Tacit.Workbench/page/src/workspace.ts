import { call, type Catalogue, type Source } from "./api";
import * as store from "./store";

export const isOwn = (file: string): boolean => file.startsWith("./");
export const baseName = (file: string): string => file.slice(file.lastIndexOf("/") + 1);

/** The files as the user sees them: stored edits, over what the server has. */
export class Workspace {
  /** The main file of the grammar in use. */
  grammar = "";

  constructor(public catalogue: Catalogue) {}

  /** The folder's grammars, and the files that are only in this browser. */
  get ownFiles(): string[] {
    return [...new Set([...this.catalogue.files, ...this.edited.filter(isOwn)])];
  }

  /** Every edit is sent, since one grammar may read another's files. */
  get source(): Source {
    return { grammar: this.grammar, edits: Object.fromEntries(this.edited.map(file => [file, this.edit(file)?.text ?? ""])) };
  }

  get edited(): string[] {
    const own = store.keysUnder(this.key("file", "./")).map(name => `./${name}`), bundled = store.keysUnder("file:bundled:");
    return [...own, ...bundled].filter(file => this.edit(file)).sort();
  }

  /** One address may serve different folders on different days, so the key of a folder's file names the folder. */
  key(kind: "file" | "judgments" | "input" | "lemma", file: string): string {
    return `${kind}:${isOwn(file) ? (this.catalogue.folder ?? "") : "bundled"}:${file}`;
  }

  edit(file: string): store.Entry | undefined {
    return store.read(this.key("file", file));
  }

  setEdit(file: string, entry: store.Entry | undefined): void {
    store.write(this.key("file", file), entry);
  }

  canSave(file: string): boolean {
    return isOwn(file) && this.catalogue.folder !== undefined;
  }

  async relist(): Promise<void> {
    const catalogue = await call("grammars", {});
    if (catalogue.folder === this.catalogue.folder) this.catalogue = catalogue;
    else location.reload();
  }
}
