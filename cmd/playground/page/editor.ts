import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { setverifyLanguage } from "./language";
import { verdictMarks } from "./marks";
import type { Place, Rewrite } from "./protocol";
import { symbolInput } from "./symbols";

export interface Events {
  edited(text: string): void;
  markClicked(line: number): void;
  infer(): void;
  format(): void;
}

export class Editor {
  readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(parent: HTMLElement, events: Events) {
    const bind = (key: string, action: "infer" | "format"): Extension => {
      const run = (): boolean => {
        events[action]();
        return true;
      };
      return keymap.of([{ key, run }]);
    };
    this.extensions = [
      bind("Mod-Enter", "infer"),
      bind("Mod-Shift-Enter", "format"),
      // Tab is not bound, so that it always leaves the editor.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      verdictMarks((line) => {
        events.markClicked(line);
      }),
      lineNumbers(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      history(),
      search({ top: true }),
      symbolInput,
      closeBrackets(),
      bracketMatching(),
      indentOnInput(),
      setverifyLanguage,
      placeholder("lemma Bound(a, b : set) : |a ∪ b| ≤ |a| + |b|;"),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Program", tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) events.edited(update.state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, so that Undo cannot bring one program's text into another. */
  open(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.scrollDOM.scrollTop = 0;
  }

  type(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
    this.view.focus();
  }

  rewrite(changes: Rewrite["edits"]): void {
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  undo(): void {
    undo(this.view);
    this.view.focus();
  }

  reveal({ from }: Place): void {
    const anchor = Math.min(from, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 80 }) });
    this.view.focus();
  }
}
