import { call, type Direction, type Result, type View } from "./api";
import { button, field, make, menu, onKeys, part, signs } from "./dom";
import { download, slug, toPng } from "./downloads";
import { live, pause } from "./live";
import { extensionOf } from "./notation";
import { complain } from "./notices";
import { Stepper } from "./stepper";
import * as store from "./store";
import { TreeView } from "./tree-view";
import type { Workspace } from "./workspace";

const mostReadings = 1000;

function heading({ record, mark }: View): HTMLElement {
  if (record.ok) return make("b", { className: "good" }, `${signs.good} Derived`);
  if (record.error !== undefined) return make("b", { className: "doubtful" }, "No verdict");
  return mark === "*" ? make("b", { className: "bad" }, `${signs.bad} Ruled out`) : make("b", { className: "doubtful" }, `${signs.doubtful} Not known`);
}

function details({ analyses, tokens }: Result): string {
  const { category, probability, roles = [] } = analyses.at(-1) ?? {};
  const predicates = [...new Set(roles.map(role => role.predicate))].map(verb =>
    `${tokens[verb]}: ${roles.filter(role => role.predicate === verb).map(role => `${role.role} ${tokens[role.argument]}`).join(", ")}`);
  return [category, probability === undefined ? "" : `probability ${Number(probability.toPrecision(4))}`, ...predicates].filter(Boolean).join(" · ");
}

/** One input and its readings, one at a time. */
export class AnalysisPane {
  readonly analyse = live(part("analysis-pane"), signal => this.#analyse(signal), message => this.#fail(message));
  readonly #tree = new TreeView();
  readonly #stepper = new Stepper(() => this.#stepped());
  readonly #input = field("input");
  readonly #downloads = [
    button("svg", () => this.#download("svg", view => view.svg)),
    button("png", () => this.#download("png", view => toPng(view.svg ?? ""))),
    button("latex", () => this.#download("tex", view => view.latex)),
  ];
  #view: View | undefined;
  #reading = 1;

  /** Stepping turned the derivation tree on, so leaving the steps turns it off. */
  #borrowsDerivation = false;

  constructor(private readonly workspace: Workspace) {
    const previous = (): void => this.#page(-1), next = (): void => this.#page(1);
    button("previous-reading", previous);
    button("next-reading", next);
    for (const element of [this.#input, part("tree")]) onKeys(element, { PageUp: previous, PageDown: next });
    this.#input.oninput = menu("direction").onchange = () => this.#asked(pause.input);
    field("triangles").oninput = () => this.analyse(pause.input);
    field("derivation").onchange = () => {
      this.#borrowsDerivation = false;
      this.analyse();
    };
  }

  get #direction(): Direction {
    return menu("direction").value === "generate" ? "generate" : "parse";
  }

  get #isMinimalist(): boolean {
    return [".mg", ".pl"].includes(extensionOf(this.workspace.grammar));
  }

  open(example: string): void {
    // The stored text is the direction, a tab and the input.
    const [direction = "parse", input = example] = store.read(this.workspace.key("input", this.workspace.grammar))?.text.split(/\t(.*)/s) ?? [];
    menu("direction").hidden = extensionOf(this.workspace.grammar) !== ".dm";
    part("derivation-choice").hidden = !this.#isMinimalist;
    field("derivation").checked = this.#borrowsDerivation = false;
    this.#set(input, direction);
    this.#show(undefined);
    part("verdict").textContent = "Loading the grammar…";
    this.#tree.fit();
  }

  ask(input: string, direction: Direction): void {
    this.#set(input, direction);
    this.#asked(pause.none);
  }

  #set(input: string, direction: string): void {
    [this.#input.value, menu("direction").value, this.#reading] = [input, direction, 1];
  }

  #asked(delay: number): void {
    store.write(this.workspace.key("input", this.workspace.grammar), { text: `${this.#direction}\t${this.#input.value}` });
    this.#reading = 1;
    this.analyse(delay);
  }

  #page(by: number): void {
    const count = this.#view?.record.count ?? "0", reading = this.#reading + by;
    if (reading < 1 || reading > Math.min(mostReadings, count === "infinite" ? Infinity : Number(count))) return;
    this.#reading = reading;
    this.analyse();
  }

  // Only a derivation tree has a node for each Merge and Move.
  #stepped(): void {
    const isStepping = this.#stepper.at !== undefined, derivation = field("derivation");
    if (this.#isMinimalist && (isStepping ? !derivation.checked : this.#borrowsDerivation)) {
      derivation.checked = this.#borrowsDerivation = isStepping;
      this.analyse();
    }
    this.#tree.showStep(this.#stepper.steps, this.#stepper.at);
  }

  async #analyse(signal: AbortSignal): Promise<void> {
    const input = this.#input.value;
    this.#input.placeholder = this.#direction === "parse" ? "Type a word or a sentence" : "Type feature bundles, or a lemma and its tags";
    if (input.trim() === "") return this.#show(undefined);
    const question = { input, max: this.#reading, trace: true, derivation: field("derivation").checked, triangles: field("triangles").value };
    this.#show(await call(this.#direction, { ...this.workspace.source, ...question }, signal));
  }

  #show(view: View | undefined): void {
    this.#view = view;
    this.#reading = Math.max(1, view?.record.analyses.length ?? 1);
    part("analysis-pane").classList.remove("stale");
    part("verdict").replaceChildren(...(view ? [
      make("p", {}, heading(view), " ", make("span", { className: "quiet" }, details(view.record))),
      ...view.remarks.map(remark => make("p", {}, remark)),
      ...(view.summary ? [make("p", { className: "summary" }, `${view.record.ok ? "" : "nearest: "}${view.summary}`)] : []),
    ] : []));
    part("pager").hidden = !view?.record.ok || view.record.count === "1";
    part("reading").textContent = `Reading ${this.#reading} of ${view?.record.count === "infinite" ? "∞" : view?.record.count}`;
    for (const control of this.#downloads) control.disabled = !view?.svg;
    this.#tree.show(view?.svg);
    this.#stepper.show(view?.steps ?? []);
    this.#stepped();
  }

  // A grammar is broken for most of the time that a line is being typed, so the last tree stays, faded.
  #fail(message: string): void {
    part("analysis-pane").classList.add("stale");
    part("verdict").replaceChildren(make("p", {}, make("b", { className: "doubtful" }, "No verdict")), make("p", {}, message));
    part("pager").hidden = true;
    for (const control of this.#downloads) control.disabled = true;
  }

  async #download(extension: string, content: (view: View) => string | undefined | Promise<Blob>): Promise<void> {
    const view = this.#view;
    try {
      if (view) download(`${slug(view.record.input)}.${extension}`, (await content(view)) ?? "");
    } catch (error) {
      complain(error);
    }
  }
}
