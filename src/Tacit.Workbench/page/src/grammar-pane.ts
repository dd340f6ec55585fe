import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { basicSetup, EditorView } from "codemirror";
import { call, Refusal, type Diagnostic } from "./api";
import { button, count, fill, finding, menu, messageOf, part } from "./dom";
import { download } from "./downloads";
import { editorState, replaceText } from "./editor";
import { live } from "./live";
import { extensionOf, extensions, highlighting } from "./notation";
import { complain, dismiss } from "./notices";
import { baseName, isOwn, type Workspace } from "./workspace";

const mostListed = 100;
const describe = ({ message, hint }: Diagnostic): string => (hint ? `${message}; ${hint}` : message);

function range({ line, column, length }: Diagnostic, text: Text): { from: number; to: number } {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines)), start = Math.min(from + Math.max(column - 1, 0), to);
  return { from: start, to: Math.min(start + length, to) };
}

/** The editor for a grammar's files, and the problems in them. */
export class GrammarPane {
  readonly view = new EditorView({ parent: part("editor") });
  readonly lint = live(part("problems"), signal => this.#lint(signal), message => part("problems").replaceChildren(finding("bad", "", message)));
  readonly #save = button("save", () => this.save().catch(complain));
  readonly #revert = button("revert", () => this.#discardEdits());

  /** Each file keeps its cursor and its undo history while another is shown. */
  readonly #states = new Map<string, EditorState>();
  #file = "";
  #wanted = "";

  /** Counts reads and saves, so that a late answer to an earlier one is dropped. */
  #turn = 0;
  #files: string[] = [];
  #diagnostics: Diagnostic[] = [];

  /** The file as the server has it, if it does. */
  #original: { text: string; version?: string } | undefined;

  constructor(private readonly workspace: Workspace, private readonly on: { edit(): void; filesChanged(): void }) {
    menu("file").onchange = () => this.open(menu("file").value);
    button("download", () => this.#download());
  }

  get #text(): string {
    return this.view.state.doc.toString();
  }

  async openGrammar(): Promise<void> {
    [this.#files, this.#diagnostics] = [[this.workspace.grammar], []];
    part("problems").replaceChildren();
    await this.open(this.workspace.grammar);
  }

  /** Shows a file, or with none named reads the one shown again. */
  async open(file: string = this.#wanted): Promise<void> {
    this.#wanted = file;
    const turn = ++this.#turn;
    const original = await call("read", { file }).catch((error: unknown) => (error instanceof Refusal ? error : new Refusal(0, messageOf(error))));
    if (turn !== this.#turn || (original instanceof Refusal && original.status === 0 && file === this.#file)) return;
    this.#original = original instanceof Refusal ? undefined : original;
    const text = this.workspace.edit(file)?.text ?? this.#original?.text;
    if (text === undefined) {
      // An empty editor that took typing would hide the file that could not be read.
      complain(original);
      this.#switchTo("", EditorState.create({ extensions: [EditorView.editable.of(false), EditorState.readOnly.of(true)] }));
    } else {
      if (file !== this.#file) this.#switchTo(file, this.#states.get(file) ?? editorState(text, "Grammar's text", typed => this.#edited(typed), basicSetup, highlighting(file, this.workspace.grammar)));
      replaceText(this.view, text);
    }
    this.#underline();
    this.#showState();
  }

  /** Takes in what another tab stored. An edit is shown at once, so that typing here builds on it. */
  follow(): void {
    const edit = this.workspace.edit(this.#file);
    if (edit) replaceText(this.view, edit.text);
    else void this.open();
    this.#showState();
  }

  async save(): Promise<void> {
    const file = this.#file, text = this.#text, edit = this.workspace.edit(file);
    if (!this.#isSavable) return this.#download();
    if (!edit) return;
    const saved = await call("save", { file, text, version: edit.base }).catch(async (error: unknown) => {
      if (!(error instanceof Refusal && error.status === 409)) throw error;
      const { version } = await call("read", { file });
      return confirm(`${error.message}. Replace it with the text here?`) ? call("save", { file, text, version }) : undefined;
    });
    if (!saved) return;
    dismiss("failure");
    await this.workspace.relist();

    // Typing may have gone on meanwhile.
    const now = this.workspace.edit(file)?.text ?? text;
    this.workspace.setEdit(file, now === text ? undefined : { text: now, base: saved.version });
    if (file === this.#wanted) [this.#original, this.#turn] = [{ text, version: saved.version }, this.#turn + 1];
    this.#showState();
    this.on.filesChanged();
  }

  get #isSavable(): boolean {
    return this.workspace.canSave(this.#file) && extensions.includes(extensionOf(this.#file));
  }

  #switchTo(file: string, state: EditorState): void {
    this.#states.set(this.#file, this.view.state);
    this.#file = file;
    this.view.setState(state);
  }

  #download(): void {
    if (this.#file) download(baseName(this.#file), this.#text);
  }

  #edited(text: string): void {
    const edit = this.workspace.edit(this.#file);
    this.workspace.setEdit(this.#file, text === this.#original?.text ? undefined : { text, base: edit ? edit.base : this.#original?.version });
    this.#showState();
    this.on.edit();
  }

  async #discardEdits(): Promise<void> {
    const file = this.#file, name = baseName(file);
    if (!confirm(this.#original ? `Discard your edits to ${name}?` : `Remove ${name}? It is only in this browser.`)) return;
    this.workspace.setEdit(file, undefined);
    if (this.#original) replaceText(this.view, this.#original.text);
    else if (file !== this.workspace.grammar) await this.open(this.workspace.grammar);
    this.#showState();
    this.on.filesChanged();
  }

  #showState(): void {
    const edited = this.workspace.edited, isEdited = edited.includes(this.#file);
    const options = [...new Set([...this.#files, this.#wanted])].map(file => new Option(`${isOwn(file) ? file.slice(2) : file}${edited.includes(file) ? " •" : ""}`, file));
    fill(menu("file"), options, this.#wanted);
    part("edited").textContent = !isEdited ? "" : this.#original ? "Edited in this browser" : "Only in this browser";
    this.#save.hidden = !this.#isSavable;
    this.#save.disabled = this.#revert.disabled = !isEdited;
    this.#revert.textContent = this.#original ? "Revert" : "Remove";
  }

  async #lint(signal: AbortSignal): Promise<void> {
    ({ files: this.#files, diagnostics: this.#diagnostics } = await call("lint", this.workspace.source, signal));
    const lines = this.#diagnostics.slice(0, mostListed).map(problem =>
      finding(problem.severity === "error" ? "bad" : "doubtful", `${baseName(problem.file)}${problem.line > 0 ? `:${problem.line}` : ""}`, describe(problem), () => this.#goTo(problem)));
    if (this.#diagnostics.length > mostListed) lines.push(finding("doubtful", "", `and ${count(this.#diagnostics.length - mostListed, "other")}`));
    part("problems").replaceChildren(...(lines.length > 0 ? lines : [finding("good", "", "No problems")]));
    this.#underline();
    this.#showState();
  }

  #underline(): void {
    const own = this.#diagnostics.filter(problem => problem.file === this.#file && problem.line > 0);
    this.view.dispatch(setDiagnostics(this.view.state, own.map(problem => ({ ...range(problem, this.view.state.doc), severity: problem.severity, message: describe(problem), source: problem.code }))));
  }

  async #goTo(problem: Diagnostic): Promise<void> {
    if (problem.file !== this.#file) await this.open(problem.file);
    const { from, to } = range(problem, this.view.state.doc);
    this.view.dispatch({ selection: { anchor: from, head: to }, effects: EditorView.scrollIntoView(from, { y: "center" }) });
    this.view.focus();
  }
}
