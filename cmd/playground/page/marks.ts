// The verdict, in the editor: a mark in the gutter for each line that has a
// finding, an underline for each problem, and the line that the panel points at.

import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, gutter, GutterMarker } from "@codemirror/view";
import { badge } from "./dom";
import type { Finding, Status } from "./protocol";

const maxUnderlines = 500;

class Mark extends GutterMarker {
  constructor(readonly worst: Finding) {
    super();
  }

  override toDOM(): HTMLElement {
    const element = badge(this.worst.status);
    element.title = `${this.worst.status}: ${this.worst.message}`;
    element.dataset.line = String(this.worst.line);
    return element;
  }
}

const setMarks = StateEffect.define<RangeSet<Mark>>();

const marks = StateField.define<{ set: RangeSet<Mark>; stale: boolean }>({
  create: () => ({ set: RangeSet.empty as RangeSet<Mark>, stale: false }),
  update(value, { effects, docChanged, changes }) {
    for (const effect of effects) if (effect.is(setMarks)) return { set: effect.value, stale: false };
    return docChanged ? { set: value.set.map(changes), stale: true } : value;
  },
  provide: (field) => EditorView.editorAttributes.from(field, ({ stale }) => ({ class: stale ? "stale" : "" })),
});

const litLine = Decoration.line({ class: "lit" });
const setLit = StateEffect.define<DecorationSet>();

const lit = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(value, { effects, docChanged }) {
    for (const effect of effects) if (effect.is(setLit)) return effect.value;
    return docChanged ? Decoration.none : value;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function verdictMarks(clicked: (line: number) => void): Extension {
  const click = (view: EditorView, block: { from: number }): boolean => {
    clicked(view.state.doc.lineAt(block.from).number);
    return true;
  };
  return [
    marks,
    lit,
    gutter({ class: "verdicts", markers: (view) => view.state.field(marks).set, domEventHandlers: { click } }),
  ];
}

const severities: Partial<Record<Status, Diagnostic["severity"]>> = {
  error: "error",
  failed: "error",
  unknown: "warning",
  warning: "warning",
};

/** The findings must be about the text that the editor has now. */
export function showFindings(view: EditorView, findings: Finding[]): void {
  const doc = view.state.doc;
  const worst = new Map<number, Finding>();
  const underlines: Diagnostic[] = [];
  for (const finding of findings) {
    const { from, to, status, message, detail } = finding;
    const start = doc.line(Math.min(finding.line, doc.lines)).from;
    if (!worst.has(start)) worst.set(start, finding);
    const severity = severities[status];
    if (severity && underlines.length < maxUnderlines) {
      underlines.push({
        from,
        to: Math.min(to, doc.lineAt(from).to),
        severity,
        message: detail ? `${message}\n${detail}` : message,
      });
    }
  }
  const ranges = Array.from(worst, ([start, finding]) => new Mark(finding).range(start));
  view.dispatch(setDiagnostics(view.state, underlines), { effects: setMarks.of(RangeSet.of(ranges, true)) });
}

export function lightLine(view: EditorView, line: number | undefined): void {
  const doc = view.state.doc;
  const exists = line !== undefined && line >= 1 && line <= doc.lines;
  const wanted = Decoration.set(exists ? litLine.range(doc.line(line).from) : []);
  if (!RangeSet.eq([wanted], [view.state.field(lit)])) view.dispatch({ effects: setLit.of(wanted) });
}
