import { call, type Cell, type Paradigm, type Table } from "./api";
import { button, field, make, onKeys, part } from "./dom";
import { download, slug } from "./downloads";
import { live, pause } from "./live";
import * as store from "./store";
import type { Workspace } from "./workspace";

// The golden angle keeps each hue far from those just before it.
const hue = (number: number): string => String((250 + number * 137.5) % 360);

/** A .dm grammar's paradigms, with a colour for each vocabulary item. */
export class ParadigmPane {
  readonly #panel = part("paradigm-panel");
  readonly list = live(this.#panel, signal => this.#list(signal), message => this.#show({ tables: [], note: message, latex: "" }));
  readonly #download = button("paradigm-latex", () => download(`${slug(field("lemma").value || "paradigm")}.tex`, this.#shown.latex));
  #shown: Paradigm = { tables: [], latex: "" };

  /** The items in the order that they were met, so that an edit does not shuffle the colours. */
  #items: string[] = [];

  constructor(private readonly workspace: Workspace, private readonly spellOut: (input: string) => void) {
    field("lemma").oninput = () => {
      store.write(workspace.key("lemma", workspace.grammar), { text: field("lemma").value });
      this.list(pause.input);
    };
    onKeys(this.#panel, { ArrowLeft: () => this.#move(-1, false), ArrowRight: () => this.#move(1, false), ArrowUp: () => this.#move(-1, true), ArrowDown: () => this.#move(1, true) });
  }

  open(example: string): void {
    field("lemma").value = store.read(this.workspace.key("lemma", this.workspace.grammar))?.text ?? example;
    this.#items = [];
    this.#show({ tables: [], latex: "" });
  }

  async #list(signal: AbortSignal): Promise<void> {
    if (!part("paradigm-tab").hidden) this.#show(await call("paradigm", { ...this.workspace.source, input: field("lemma").value }, signal));
  }

  #show(paradigm: Paradigm): void {
    // Building the same tables again would lose the focus and the scroll.
    const { tables, note } = paradigm, isSame = tables.length > 0 && JSON.stringify(paradigm) === JSON.stringify(this.#shown);
    if (isSame) return;
    this.#shown = paradigm;
    this.#download.disabled = tables.length === 0;
    const grid = make("div", { className: "tables" }, ...tables.map(table => this.#table(table)));
    const used = new Set([...grid.querySelectorAll<HTMLElement>(".item")].map(piece => piece.title));
    const legend = make("div", { className: "legend", role: "group", ariaLabel: "Vocabulary items" }, ...this.#items.filter(item => used.has(item)).map(item =>
      make("button", { tabIndex: -1, ariaPressed: "false", onclick: event => this.#pickOut(item, event.currentTarget) }, this.#piece(item, item))));
    for (const first of [grid.querySelector("button"), legend.querySelector("button")]) if (first) first.tabIndex = 0;
    this.#panel.replaceChildren(...(note ? [make("p", { className: "quiet" }, note)] : []), grid, legend);
  }

  #table({ title, columns, rows }: Table): HTMLElement {
    return make("table", {},
      make("thead", {}, make("tr", {}, make("th", { className: "title" }, title), ...columns.map(column => make("th", { scope: "col" }, column)))),
      make("tbody", {}, ...rows.map(row => make("tr", {}, make("th", { scope: "row" }, row.label), ...row.cells.map(cell => this.#cell(cell))))));
  }

  #cell({ input, forms = [] }: Cell): HTMLElement {
    if (input === undefined) return make("td", {});
    const pieces = forms.flatMap((form, i) => [...(i > 0 ? [", "] : []), ...form.pieces.map(piece => this.#piece(piece.text, piece.item))]);
    return make("td", {}, make("button", { tabIndex: -1, onclick: () => this.spellOut(input) }, ...(pieces.length > 0 ? pieces : [forms.length > 0 ? "∅" : "—"])));
  }

  #piece(text: string, item: string | undefined): HTMLElement {
    if (item === undefined) return make("span", {}, text);
    if (!this.#items.includes(item)) this.#items.push(item);
    const piece = make("span", { className: "item", title: item }, text);
    piece.style.setProperty("--hue", hue(this.#items.indexOf(item)));
    return piece;
  }

  /** Outlines one item wherever it is, for those who cannot tell the colours apart. */
  #pickOut(item: string, pressed: EventTarget | null): void {
    let isOn = false;
    for (const entry of this.#panel.querySelectorAll(".legend button")) {
      entry.ariaPressed = String(entry === pressed && entry.ariaPressed === "false");
      isOn ||= entry.ariaPressed === "true";
    }
    for (const piece of this.#panel.querySelectorAll<HTMLElement>(".item")) piece.classList.toggle("picked", isOn && piece.title === item);
  }

  // The tables are one stop for Tab and the legend another, and arrows move inside each.
  #move(by: number, keepsColumn: boolean): void {
    const from = document.activeElement;
    if (!(from instanceof HTMLButtonElement)) return;
    const column = (cell: Element): number | undefined => cell.closest("td")?.cellIndex;
    const cells = [...(from.closest(".tables, .legend")?.querySelectorAll("button") ?? [])].filter(cell => !keepsColumn || column(cell) === column(from));
    const to = cells[cells.indexOf(from) + by];
    if (!to) return;
    [from.tabIndex, to.tabIndex] = [-1, 0];
    to.focus();
  }
}
