import { Prec, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { EditorView, gutter, GutterMarker, Decoration, keymap, lineNumbers, placeholder, type DecorationSet } from "@codemirror/view";
import { minimalSetup } from "codemirror";
import { call, type Direction, type Finding, type Item } from "./api";
import { button, finding, make, part, signs } from "./dom";
import { download } from "./downloads";
import { editorState, replaceText } from "./editor";
import { live, pause } from "./live";
import * as store from "./store";
import { baseName, type Workspace } from "./workspace";

type Kind = keyof typeof signs;
const mostListed = 100;
const kindOf = ({ status }: Item): Kind => (status === "passed" ? "good" : status === "marginal" || status === "unknown-word" ? "doubtful" : "bad");

function describe({ status, derived, expected, found, forms, record }: Finding): string {
  const cause = expected === undefined ? (record?.error ?? record?.why?.[0]?.message ?? (status === "marginal" && derived ? "derived" : forms?.join(", "))) : `expected ${expected}, found ${found}`;
  return status.replace("-", " ") + (cause ? `: ${cause}` : "");
}

class Sign extends GutterMarker {
  constructor(readonly kind: Kind) {
    super();
  }

  override toDOM(): Node {
    return make("b", { className: this.kind }, signs[this.kind]);
  }
}

const judged = StateEffect.define<Map<number, Kind>>();

/** Each judged line's tint and sign. They move with the text until the next check comes back. */
const verdicts = StateField.define<{ tints: DecorationSet; marks: RangeSet<Sign> }>({
  create: () => ({ tints: Decoration.none, marks: RangeSet.empty }),
  update({ tints, marks }, change) {
    const kinds = change.effects.find(effect => effect.is(judged))?.value as Map<number, Kind> | undefined;
    if (!kinds) return { tints: tints.map(change.changes), marks: marks.map(change.changes) };
    const lines = [...kinds].filter(([line]) => line <= change.newDoc.lines).map(([line, kind]) => ({ at: change.newDoc.line(line).from, kind }));
    return {
      tints: Decoration.set(lines.map(({ at, kind }) => Decoration.line({ class: `line-${kind}` }).range(at)), true),
      marks: RangeSet.of(lines.map(({ at, kind }) => new Sign(kind).range(at)), true),
    };
  },
  provide: own => [EditorView.decorations.from(own, value => value.tints), gutter({ class: "signs", markers: view => view.state.field(own).marks })],
});

/** Pasted data in any layout that `tacit check` reads, held against the grammar line by line. */
export class JudgmentsPane {
  readonly view = new EditorView({ parent: part("data") });
  readonly check = live(part("judgments-pane"), signal => this.#check(signal), message => this.#show([], "", [finding("bad", "", message.replace(/^input:(\d+)/, "Line $1"))]));
  #items: Item[] = [];

  constructor(private readonly workspace: Workspace, private readonly analyse: (input: string, direction: Direction) => void) {
    button("download-data", () => download(`${baseName(workspace.grammar).replace(/\.\w+$/, "")}-judgments.txt`, this.view.state.doc.toString()));
  }

  get #key(): string {
    return this.workspace.key("judgments", this.workspace.grammar);
  }

  open(example: string): void {
    const key = this.#key, edited = (text: string): void => {
      store.write(key, { text });
      this.check(pause.grammar);
    };
    const run = (): boolean => {
      this.#analyse(this.#items.find(item => item.line === this.view.state.doc.lineAt(this.view.state.selection.main.head).number));
      return true;
    };
    this.view.setState(editorState(store.read(key)?.text ?? example, "Judgments", edited, Prec.high(keymap.of([{ key: "Mod-Enter", run }])),
      minimalSetup, lineNumbers(), verdicts, placeholder("Paste examples, with a * before the bad ones, or a table or a paradigm")));
    this.#show([], "", []);
  }

  /** Takes in what another tab stored. */
  follow(key: string): void {
    if (key !== this.#key) return;
    replaceText(this.view, store.read(key)?.text ?? this.view.state.doc.toString());
    this.check(pause.grammar);
  }

  #analyse(item: Item | undefined): void {
    if (item) this.analyse(item.input, item.forms ? "generate" : "parse");
  }

  async #check(signal: AbortSignal): Promise<void> {
    const data = this.view.state.doc.toString();
    if (!/^\s*[^#\s]|^#\S/m.test(data)) return this.#show([], "", []);
    const { report: { files: [file] }, items } = await call("check", { ...this.workspace.source, data }, signal);
    if (!file) return;
    const judged = file.items - file.marginal, score = `${file.failed > 0 ? signs.bad : signs.good} ${judged - file.failed} of ${judged} right${file.marginal > 0 ? `, ${file.marginal} marginal` : ""}`;
    this.#show(items, score, [
      ...file.findings.slice(0, mostListed).map(item => finding(kindOf(item), `${item.line}  ${item.input}`, describe(item), () => this.#analyse(item))),
      ...file.notes.map(note => finding("doubtful", "", note)),
    ]);
    part("score").className = file.failed > 0 ? "bad" : "good";
  }

  #show(items: Item[], score: string, findings: HTMLElement[]): void {
    // A row of a paradigm is as bad as its worst cell.
    const kinds = new Map((["good", "doubtful", "bad"] as const).flatMap(kind => items.filter(item => kindOf(item) === kind).map(item => [item.line, kind] as const)));
    this.#items = items;
    this.view.dispatch({ effects: judged.of(kinds) });
    part("score").textContent = score;
    part("failures").replaceChildren(...findings);
  }
}
