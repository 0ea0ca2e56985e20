// Highlights text with the engine that VS Code uses, and compares the result with the language's own grammar.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { before, test } from "node:test";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from "vscode-textmate";
import configuration from "../language-configuration.json";
import manifest from "../package.json";

const read = (path: string): string => readFileSync(path, "utf8");

let grammar: IGrammar;
const [declared] = manifest.contributes.grammars;
assert.ok(declared);
const highlighting = read(declared.path);

before(async () => {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new Registry({
    onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
    loadGrammar: (): Promise<ReturnType<typeof parseRawGrammar>> => Promise.resolve(parseRawGrammar(highlighting, declared.path)),
  });
  const loaded = await registry.loadGrammar(declared.scopeName);
  assert.ok(loaded);
  grammar = loaded;
});

/** Each token that is not blank, with the first part of its scope, or "source" if it has none. */
function tokens(text: string): [string, string][] {
  const found: [string, string][] = [];
  let state = INITIAL;
  for (const line of text.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      const token = line.slice(startIndex, endIndex).trim();
      if (token !== "") found.push([token, scopes.at(-1)?.split(".")[0] ?? ""]);
    }
  }
  return found;
}

const shown = (text: string): string => tokens(text).map(([token, scope]) => `${token}‹${scope}›`).join(" ");

/** The spellings of the lexer's keywords and symbols. */
function literals(): string[] {
  const rules = read("../../grammar/SetVerify.g4").matchAll(/^(?!UNKNOWN)[A-Z_]+ *: ((?:'(?:\\.|[^'\\])+'(?: \| )?)+) ;/gm);
  return [...rules].flatMap(([, alternatives = ""]) =>
    alternatives.split(" | ").map((quoted) =>
      quoted.slice(1, -1).replace(/\\u\{(\w+)\}|\\(.)/g, (_, hex: string | undefined, escaped: string) =>
        hex === undefined ? escaped : String.fromCodePoint(parseInt(hex, 16)),
      ),
    ),
  );
}

const isWord = (text: string): boolean => /^[A-Za-z]+$/.test(text);

void test("the keywords are the language's, no more and no fewer", () => {
  const candidates = new Set([...literals().filter(isWord), ...(highlighting.match(/[A-Za-z]+/g) ?? [])]);
  const highlighted = [...candidates].filter((word) => shown(word) !== `${word}‹variable›`);
  assert.deepEqual(highlighted.sort(), literals().filter(isWord).sort());
  for (const word of highlighted) assert.equal(tokens(word).length, 1, word);
});

void test("every symbol of the language is known", () => {
  const symbols = literals().filter((literal) => !isWord(literal));
  assert.ok(["𝒰", "\\", "'", "||"].every((symbol) => symbols.includes(symbol)));
  for (const symbol of symbols) {
    for (const [, scope] of tokens(symbol)) assert.match(scope, /keyword|constant|punctuation/, symbol);
  }
});

void test("a name is one word, whatever it holds", () => {
  const word = new RegExp(configuration.wordPattern.pattern, `g${configuration.wordPattern.flags}`);
  for (const name of ["interval", "my_set", "set2", "in₁", "éif", "if\u0301", "procedures"]) {
    assert.equal(shown(name), `${name}‹variable›`);
    assert.deepEqual(`𝒰${name}ᶜ`.match(word), [name]);
  }
  assert.equal(shown("univᶜ Aᶜ∩𝒰"), "univ‹constant› ᶜ‹keyword› A‹variable› ᶜ‹keyword› ∩‹keyword› 𝒰‹constant›");
});

void test("declarations, calls and comments", () => {
  assert.equal(shown("lemma L"), "lemma‹storage› L‹entity›");
  assert.equal(shown("universe any"), "universe‹storage› any‹constant›");
  assert.equal(shown("x := f(12"), "x‹variable› :=‹keyword› f‹entity› (‹punctuation› 12‹constant›");
  assert.equal(shown("a / b // if /*\nif"), "a‹variable› /‹keyword› b‹variable› // if /*‹comment› if‹keyword›");
  assert.equal(shown("/* if\nset // */ set"), "/*‹comment› if‹comment› set //‹comment› */‹comment› set‹support›");
});

void test("nothing in the examples is left out", () => {
  const names = readdirSync("../../examples", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".sv"));
  assert.ok(names.length > 0);
  for (const name of names) {
    assert.deepEqual(tokens(read(`../../examples/${name}`)).filter(([, scope]) => scope === "source"), [], name);
  }
});
