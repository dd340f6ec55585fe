// The server's routes, as docs/workbench.md gives them, with the fields that the page reads.

export interface Source { grammar: string; edits: Record<string, string> }
export interface Catalogue { bundled: { name: string; file: string; description: string }[]; folder?: string; files: string[] }
export interface Diagnostic { file: string; line: number; column: number; length: number; severity: "error" | "warning"; code?: string; message: string; hint?: string }
export interface Analysis { category?: string; probability?: number; roles?: { predicate: number; role: string; argument: number }[] }
export interface Result { input: string; tokens: string[]; ok: boolean; count: string; analyses: Analysis[]; why?: { message: string }[]; error?: string }
export interface Step { text: string; nodes: number[] }
export interface View { record: Result; mark: string; remarks: string[]; summary?: string; svg?: string; latex?: string; steps?: Step[] }
export interface Cell { input?: string; forms?: { pieces: { text: string; item?: string }[] }[] }
export interface Table { title: string; columns: string[]; rows: { label: string; cells: Cell[] }[] }
export interface Paradigm { tables: Table[]; note?: string; latex: string }
export interface Item { line: number; input: string; forms?: string[]; status: string }
export interface Finding extends Item { derived: boolean; expected?: string; found?: string; record?: Result }
export interface Check { report: { files: { layout: string; notes: string[]; items: number; failed: number; marginal: number; findings: Finding[] }[] }; items: Item[] }

export type Direction = "parse" | "generate";
type Question = Source & { input: string; max: number; trace: boolean; derivation: boolean; triangles: string };

interface Routes {
  grammars: [object, Catalogue];
  read: [{ file: string }, { text: string; version?: string }];
  save: [{ file: string; text: string; version: string | undefined }, { version: string }];
  lint: [Source, { diagnostics: Diagnostic[]; files: string[] }];
  parse: [Question, View];
  generate: [Question, View];
  paradigm: [Source & { input: string }, Paradigm];
  check: [Source & { data: string }, Check];
}

export class Refusal extends Error {
  /** The status is 0 when the server gave no answer. */
  constructor(readonly status: number, message: string) {
    super(message);
  }
}

export async function call<R extends keyof Routes>(route: R, request: Routes[R][0], signal?: AbortSignal): Promise<Routes[R][1]> {
  const response = await fetch(`/api/${route}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request), signal }).catch(() => {
    throw new Refusal(0, "Tacit does not answer. Start 'tacit serve' again; your edits are kept in this browser.");
  });
  const answer: unknown = await response.json();
  signal?.throwIfAborted();
  if (!response.ok) throw new Refusal(response.status, (answer as { error: string }).error);
  return answer as Routes[R][1];
}
