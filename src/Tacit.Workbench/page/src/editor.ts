import { Annotation, EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

const notTyped = Annotation.define<true>();

/** The state of an editor that reports the user's own changes. */
export function editorState(text: string, label: string, onEdit: (text: string) => void, ...extensions: Extension[]): EditorState {
  const listener = EditorView.updateListener.of(update => {
    if (update.transactions.some(change => change.docChanged && !change.annotation(notTyped))) onEdit(update.state.doc.toString());
  });
  return EditorState.create({ doc: text, extensions: [extensions, listener, EditorView.contentAttributes.of({ "aria-label": label })] });
}

/** Brings in a text from elsewhere. Only what differs is replaced, so the cursor stays, and Undo brings the old text back. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString(), shared = Math.min(old.length, text.length);
  if (old === text) return;
  let from = 0, tail = 0;
  while (from < shared && old[from] === text[from]) from++;
  while (from + tail < shared && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({ changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) }, annotations: notTyped.of(true) });
}
