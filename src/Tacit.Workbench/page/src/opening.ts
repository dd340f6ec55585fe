// Bringing the user's own files into the workspace.
import { call } from "./api";
import { extensionOf, extensions } from "./notation";
import type { Workspace } from "./workspace";

const largestFile = 16 << 20;
const isGrammar = (name: string): boolean => extensions.includes(extensionOf(name));
const grammarNames = `The name of a grammar ends in ${extensions.join(", ")}.`;

/** Reads the encodings that the command line reads. */
async function textOf(file: File): Promise<string> {
  if (file.size > largestFile) throw new Error(`${file.name} is too large to edit here: the limit is ${largestFile >> 20} MB.`);
  const bytes = new Uint8Array(await file.arrayBuffer()), [first, second] = bytes;
  const encoding = (first === 0xff && second === 0xfe) || (first && second === 0) ? "utf-16le" : (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
  return text.replace(/\r\n?/g, "\n").normalize();
}

/** Copies picked files into the browser, and gives the grammar that none of the others includes. */
export async function addPicked(workspace: Workspace, picked: File[]): Promise<string | undefined> {
  const files = await Promise.all(picked.map(async file => ({ name: file.name, text: await textOf(file) })));
  const grammars = files.filter(file => isGrammar(file.name));
  if (grammars.length === 0) throw new Error(grammarNames);
  for (const { name, text } of files) {
    const file = `./${name}`, edit = workspace.edit(file), original = await call("read", { file }).catch(() => undefined);
    if (edit && edit.text !== text && !confirm(`You have other edits of ${name} in this browser. Replace them?`)) continue;

    // With no base, saving over a file of the same name will ask first.
    workspace.setEdit(file, text === original?.text ? undefined : { text });
  }
  const includes = (text: string, name: string): boolean => text.split("\n").some(line => /^%?\s*(?:include|inflection|structure)\s/.test(line) && line.includes(name));
  return `./${(grammars.find(({ name }) => !files.some(file => includes(file.text, name))) ?? grammars[0])?.name}`;
}

/** Asks for a name and starts an empty grammar. A name that is taken just opens that grammar. */
export async function addNew(workspace: Workspace): Promise<string | undefined> {
  const name = prompt(`Name the new grammar. ${grammarNames}`, "new.dm")?.trim();
  if (!name) return undefined;
  if (!isGrammar(name) || /^\.|[/\\]/.test(name)) throw new Error(`“${name}” will not do. ${grammarNames} It has no slash, and no dot at its start.`);
  await workspace.relist();
  const file = `./${name}`;
  if (!workspace.ownFiles.includes(file)) workspace.setEdit(file, { text: "" });
  return file;
}
