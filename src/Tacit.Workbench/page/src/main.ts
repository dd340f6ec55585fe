// Joins the panes: which grammar is in use, and what must be redone when something changes.
import "./main.css";
import { AnalysisPane } from "./analysis-pane";
import { call } from "./api";
import { button, field, fill, make, menu, part } from "./dom";
import examples from "./examples.json";
import { GrammarPane } from "./grammar-pane";
import { JudgmentsPane } from "./judgments-pane";
import { pause } from "./live";
import { extensionOf, extensions } from "./notation";
import { complain, dismiss } from "./notices";
import { addNew, addPicked } from "./opening";
import { ParadigmPane } from "./paradigm-pane";
import * as store from "./store";
import { focusTab, offerParadigm, setUpTabs } from "./tabs";
import { baseName, Workspace } from "./workspace";

const firstGrammar = "inflection/arabic-jussive.dm";
const kinds = { ".words": "Word structure", ".dm": "Distributed Morphology", ".fcfg": "Phrase structure", ".mg": "Minimalist Grammar" };
const exampleOf: Record<string, { input: string; lemma?: string; data: string }> = examples;

function setTheme(theme: string): void {
  document.documentElement.style.colorScheme = menu("theme").value = theme;
}

setTheme(store.read("theme")?.text ?? "light dark");
menu("theme").onchange = () => {
  setTheme(menu("theme").value);
  store.write("theme", { text: menu("theme").value });
};

const workspace = new Workspace(await call("grammars", {}).catch((error: unknown) => {
  complain(error);
  throw error;
}));
const grammar = new GrammarPane(workspace, { edit: () => refresh(pause.grammar), filesChanged });
const analysis = new AnalysisPane(workspace);
const judgments = new JudgmentsPane(workspace, (input, direction) => analysis.ask(input, direction));
const paradigm = new ParadigmPane(workspace, input => analysis.ask(input, "generate"));

function refresh(delay: number): void {
  for (const update of [analysis.analyse, grammar.lint, judgments.check, paradigm.list]) update(delay);
}

/** Fills the menu, and tells whether a grammar is in it. */
function listGrammars(chosen: string): boolean {
  const own = workspace.ownFiles.filter(file => extensions.includes(extensionOf(file)));
  const groups = [
    make("optgroup", { label: "Your own" }, ...own.map(file => new Option(file.slice(2), file))),
    ...Object.entries(kinds).map(([extension, label]) =>
      make("optgroup", { label }, ...workspace.catalogue.bundled.filter(({ file }) => extensionOf(file) === extension).map(({ name, file }) => new Option(name, file)))),
  ];
  fill(menu("grammar"), groups.filter(group => group.children.length > 0), chosen);
  return menu("grammar").value === chosen;
}

function choose(file: string | undefined): void {
  if (file === undefined) return;
  if (!listGrammars(file)) return choose(firstGrammar);
  dismiss("failure");
  workspace.grammar = file;
  if (store.read("grammar")?.text !== file) store.write("grammar", { text: file });
  const bundled = workspace.catalogue.bundled.find(known => known.file === file), example = exampleOf[bundled?.name ?? ""];
  document.title = `${bundled?.name ?? baseName(file)} – Tacit`;
  part("description").textContent = part("description").title = bundled?.description ?? workspace.catalogue.folder ?? "";
  offerParadigm(extensionOf(file) === ".dm");
  void grammar.openGrammar();
  analysis.open(example?.input ?? "");
  judgments.open(example?.data ?? "");
  paradigm.open(example?.lemma ?? "");
  refresh(pause.none);
}

function filesChanged(delay: number = pause.none): void {
  if (listGrammars(workspace.grammar)) refresh(delay);
  else choose(firstGrammar);
}

menu("grammar").onchange = () => choose(menu("grammar").value);
button("new", () => addNew(workspace).then(choose, complain));
button("open", () => field("picker").click());
field("picker").onchange = () => {
  const picked = [...(field("picker").files ?? [])];
  field("picker").value = "";
  if (picked.length > 0) addPicked(workspace, picked).then(choose, complain);
};

store.onForeignWrite(key => {
  judgments.follow(key);
  if (!key.startsWith("file:")) return;
  grammar.follow();
  filesChanged(pause.grammar);
});

// The folder may have been edited in another program, or the server started again.
addEventListener("focus", async () => {
  try {
    await workspace.relist();
  } catch {
    return;
  }
  await grammar.open();
  filesChanged();
});

const places = [() => grammar.view.focus(), () => judgments.view.focus(), () => part("input").focus(), () => part("tree").focus(), focusTab];
addEventListener("keydown", event => {
  const isSave = (event.ctrlKey || event.metaKey) && !event.altKey && event.key === "s";
  const action = isSave ? () => grammar.save().catch(complain) : event.altKey && event.shiftKey && !event.ctrlKey ? places[Number(event.code.replace("Digit", "")) - 1] : undefined;
  if (!action) return;
  event.preventDefault();
  action();
}, { capture: true });

setUpTabs();
store.offerAside();
choose(store.read("grammar")?.text ?? firstGrammar);
