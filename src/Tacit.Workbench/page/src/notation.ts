// Highlighting. It only colours: the server's readers decide what a grammar means.
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

type Rule = [pattern: RegExp, token: string];
interface Notation { comment: string; statements?: RegExp; rules: Rule[] }

const statements = (words: string): RegExp => new RegExp(`^(?:${words.replaceAll(" ", "|")})(?=\\s|$)(?!\\s*(?:::?\\s|<->|↔))`);
const keywords = (words: string): Rule => [new RegExp(`^(?:${words.replaceAll(" ", "|")})(?=\\s)`), "keyword"];
const quoted: Rule = [/^"[^"]*"/, "string"], silence: Rule = [/^[∅ε]/, "atom"], bundle: Rule = [/^\[[^\]]*\]/, "typeName"];
const sign: Rule = [/^(?:<->|->|::|[↔→=|&/_:?*(){}])/, "operator"];

const phrases: Notation = {
  comment: "#",
  statements: /^(?:%\s*\w+|include(?=\s+[^\s-]))/,
  rules: [quoted, [/^'[^']*'/, "string"], silence, [/^\?\w+/, "atom"], [/^\[[\d.]+\]/, "atom"], [/^(?:[+-]\w+|\w+(?==))/, "typeName"], sign],
};

const notations: Record<string, Notation> = {
  words: {
    comment: "#",
    statements: statements("include category feature default class head list rule letters abstract compound guess parameter attested unique ranker joiners name segments"),
    rules: [quoted, silence, bundle, keywords("selects links"), sign],
  },
  dm: {
    comment: "#",
    statements: statements("include node word stem list prefixes guess citation readjust rule letters abstract unimorph contexts consume"),
    rules: [quoted, silence, bundle, keywords("deletes original when like"), sign],
  },
  mg: {
    comment: "#",
    statements: statements("include start plus movers sponsors islands let values default adjoin template list otherwise guess inflection structure stems ending clitics"),
    rules: [quoted, silence, [/^'[\w-]+/, "string"], [/^[\\λ][^.]*\./, "keyword"], [/^(?:=>|<=|\+\+|[=<>+−-])\p{L}\w*\??/u, "typeName"], bundle, sign],
  },
  pl: { comment: "%", rules: [[/^'[^']*'/, "string"], [/^[=+-]\w+/, "typeName"], sign] },
  cfg: phrases,
  fcfg: phrases,
  pcfg: phrases,
};

export const extensions = Object.keys(notations).map(name => `.${name}`);
export const extensionOf = (file: string): string => /\.[^./]*$/.exec(file)?.[0].toLowerCase() ?? "";

// In a spelling rule, a # that comes straight after the slash or last in the line is the word's edge.
function isEdge(line: StringStream): boolean {
  const before = line.string.slice(0, line.pos), after = line.string.slice(line.pos + 1);
  return /^(?:rule|readjust)\s.*\//.test(before) && (/\/\s*$/.test(before) || /^\s*(?:$|#|when\s*\[)/.test(after));
}

function token({ comment, statements, rules }: Notation, line: StringStream): string | null {
  if (line.sol() && statements && line.match(statements)) return "keyword";
  if (line.eatSpace()) return null;
  if (line.peek() === comment && !isEdge(line)) {
    line.skipToEnd();
    return "comment";
  }
  for (const [pattern, kind] of rules) if (line.match(pattern)) return kind;
  if (!line.match(/^[\p{L}\p{M}\p{N}][\p{L}\p{M}\p{N}_']*(?:-(?!>)[\p{L}\p{M}\p{N}]*)*/u)) line.next();
  return null;
}

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.string, class: "token-string" },
  { tag: tags.typeName, class: "token-feature" },
  { tag: tags.atom, class: "token-silent" },
  { tag: tags.operator, class: "token-sign" },
]);

/** An included file is in its grammar's notation, unless its own name says otherwise. */
export function highlighting(file: string, grammar: string): Extension {
  const notation = notations[extensionOf(file).slice(1)] ?? notations[extensionOf(grammar).slice(1)];
  if (!notation) return [];
  return [StreamLanguage.define({ token: line => token(notation, line), languageData: { commentTokens: { line: notation.comment } } }), syntaxHighlighting(colours)];
}
