// Two ways to type ∪: a button, and its name in LaTeX after a backslash.

import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import type { EditorState, Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { button, byId, make, rove } from "./dom";

const symbols: [symbol: string, meaning: string, ascii: string, ...names: string[]][] = [
  ["∪", "union", "union", "cup", "union"],
  ["∩", "intersection", "inter", "cap", "inter"],
  ["⊆", "subset", "subset", "subseteq", "sub"],
  ["⊂", "proper subset", "<", "subset"],
  ["∈", "member", "in", "in"],
  ["∉", "not a member", "!in", "notin"],
  ["∅", "empty set", "{}", "emptyset", "empty"],
  ["𝒰", "universe", "univ", "univ"],
  ["∀", "for all", "forall", "forall"],
  ["∃", "there exists", "exists", "exists"],
  ["∧", "and", "&&", "land", "and", "wedge"],
  ["∨", "or", "||", "lor", "or", "vee"],
  ["¬", "not", "!", "neg", "not", "lnot"],
  ["⇒", "implies", "=>", "implies", "Rightarrow"],
  ["⟺", "if and only if", "<=>", "iff"],
  ["≠", "not equal", "!=", "ne", "neq"],
  ["≤", "at most", "<=", "le", "leq"],
  ["≥", "at least", ">=", "ge", "geq"],
  ["↦", "maps to", "|->", "mapsto"],
];

const byName = new Map(symbols.flatMap(([symbol, , , ...names]) => names.map((name) => [name, symbol])));

/** A backslash is also set difference: s \cap stays as it is in a program that declares cap. */
function isDeclared(state: EditorState, name: string): boolean {
  return new RegExp(`(?:\\bvar|\\bconst|\\bforall|\\bexists|[∀∃,(])\\s*${name}\\s*[,:)]`).test(state.doc.toString());
}

function nameBefore(state: EditorState, position: number): { from: number; name: string } | undefined {
  const name = /\\([A-Za-z]+)$/.exec(state.sliceDoc(Math.max(0, position - 20), position))?.[1];
  return name === undefined || isDeclared(state, name) ? undefined : { from: position - name.length - 1, name };
}

function complete({ state, pos }: CompletionContext): CompletionResult | null {
  const typed = nameBefore(state, pos);
  if (!typed) return null;
  const names = [...byName.keys()].filter((name) => name.startsWith(typed.name)).sort((a, b) => a.length - b.length);
  const options = names.map((name) => ({ label: `\\${name}`, apply: byName.get(name), detail: byName.get(name) }));
  return { from: typed.from, options, filter: false };
}

const replaceFinishedName = EditorView.inputHandler.of((view, from, to, text) => {
  const typed = from === to && /^[^\p{L}\p{N}_]$/u.test(text) ? nameBefore(view.state, from) : undefined;
  const symbol = typed && byName.get(typed.name);
  if (!typed || !symbol) return false;
  // Two steps, so that Undo gives back what was typed.
  view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type" });
  view.dispatch({ changes: { from: typed.from, to: from, insert: symbol }, annotations: isolateHistory.of("before") });
  return true;
});

export const symbolInput: Extension = [replaceFinishedName, autocompletion({ override: [complete], icons: false })];

/** Fills the row of buttons and the table in the help. */
export function setUpSymbols(insert: (symbol: string) => void): void {
  const buttons = symbols.map(([symbol, meaning, , name = ""]) => {
    const element = button("", symbol, () => {
      insert(symbol);
    });
    element.title = `${meaning}: \\${name}`;
    element.setAttribute("aria-label", meaning);
    // If the editor lost the focus, a phone would hide its keyboard.
    element.addEventListener("mousedown", (event) => {
      event.preventDefault();
    });
    return element;
  });
  rove(buttons);
  byId("symbols", HTMLElement).append(...buttons);

  for (const [symbol, meaning, ascii, ...names] of symbols) {
    const cells = [symbol, meaning, names.map((name) => `\\${name}`).join(" "), ascii];
    byId("symbol-table", HTMLElement).append(
      make("tr", "", ...cells.map((cell, i) => make("td", i === 1 ? "" : "code", cell))),
    );
  }
}
