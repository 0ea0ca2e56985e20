// Highlighting and indentation. They go word by word, so they keep up with a
// half-typed program; what a program means is left to the verifier.

import {
  HighlightStyle,
  indentService,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { site } from "./site";

const styles = new Map(site.keywords.map((word) => [word, "keyword"]));
for (const [style, words] of Object.entries({
  typeName: "set element integer int boolean bool",
  atom: "true false null univ MAXC",
  operator: "and or not in union inter subset div mod dvd forall exists card fin old",
  annotation: "requires ensures maintains modifies decreases invariant assert assume axiom",
})) {
  for (const word of words.split(" ")) styles.set(word, style);
}

const namesWhatFollows = /^(procedure|lemma|predicate|function|simulation)$/;
// Unicode counts ᶜ and 𝒰 as letters; here they are symbols.
const name = /^(?![ᶜ𝒰])[\p{L}_](?:(?![ᶜ𝒰])[\p{L}\p{Nd}\p{M}_₀-₉])*/u;

interface State {
  inComment: boolean;
  previous: string;
}

function token(stream: StringStream, state: State): string | null {
  if (state.inComment || stream.match("/*")) {
    state.inComment = !stream.match(/^.*?\*\//s);
    if (state.inComment) stream.skipToEnd();
    return "comment";
  }
  if (stream.eatSpace()) return null;
  if (stream.match("//")) {
    stream.skipToEnd();
    return "comment";
  }
  const previous = state.previous;
  state.previous = "";
  if (stream.match(name)) {
    state.previous = stream.current();
    return styles.get(state.previous) ?? (namesWhatFollows.test(previous) ? "variableName.definition" : null);
  }
  if (stream.match(/^(\d+|∅|𝒰)/u)) return "atom";
  stream.match(/^(:[=|]|.)/su);
  return /^[()[\]{},;.:]$/.test(stream.current()) ? null : "operator";
}

const language = StreamLanguage.define<State>({
  name: "setverify",
  startState: () => ({ inComment: false, previous: "" }),
  token,
  languageData: {
    commentTokens: { line: "//", block: { open: "/*", close: "*/" } },
    closeBrackets: { brackets: ["(", "[", "{"] }, // ' is a prime, not a quote
    indentOnInput: /^\s*(\}|done)$/,
  },
});

/** Returns how a line is indented, from the last line before it that has code. */
function indentation(before: string, line: string, unit: number): number {
  const code = before.replace(/\/\/.*/, "").trimEnd();
  const opens = /(\{|\bdo|\bthen|\belse)$/.test(code);
  const closes = /^\s*(\}|done\b)/.test(line);
  return Math.max(0, before.search(/\S|$/) + (Number(opens) - Number(closes)) * unit);
}

const highlighting = HighlightStyle.define([
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.annotation, class: "token-contract" },
  { tag: tags.typeName, class: "token-type" },
  { tag: tags.atom, class: "token-value" },
  { tag: tags.operator, class: "token-operator" },
  { tag: tags.definition(tags.variableName), class: "token-definition" },
]);

const indenting = indentService.of((context, position) => {
  let before = context.lineAt(position, -1);
  if (before.from === context.lineAt(position, 1).from) before = { ...before, text: "" };
  while (before.text.trim() === "" && before.from > 0) before = context.lineAt(before.from - 1, -1);
  return indentation(before.text, context.textAfterPos(position), context.unit);
});

export const setverifyLanguage: Extension = [language, syntaxHighlighting(highlighting), indenting];
