// Joins the editor, the workspace, the verifier and the panel.

import { byId, type Child, count, make, onClick, sentence } from "./dom";
import { Editor } from "./editor";
import { toFragment } from "./link";
import { lightLine, showFindings } from "./marks";
import { dismiss, notify } from "./notice";
import { Panel } from "./panel";
import type { Program, Request, Rewrite, Spelling } from "./protocol";
import { seconds, setUpSettings } from "./settings";
import { site } from "./site";
import { setUpSymbols } from "./symbols";
import { Verifier } from "./verifier";
import { Workspace } from "./workspace";

/** The milliseconds between the last keystroke and the start of a run. */
const typingPause = 120;

const verifier = new Verifier();
let run = new AbortController();

const editor = new Editor(byId("editor", HTMLElement), {
  edited(text) {
    dismiss();
    workspace.edited(text);
    void verify(typingPause);
  },
  markClicked(line) {
    panel.scrollToLine(line);
  },
  infer,
  format,
});

const panel = new Panel(verifier, {
  reveal(place) {
    editor.reveal(place);
  },
  point(line) {
    lightLine(editor.view, line);
  },
  infer,
});

const workspace = new Workspace((text) => {
  editor.open(text);
  panel.clear();
  void verify();
});

function program(): Program {
  return { text: editor.text, path: workspace.name, seconds: seconds() };
}

/** Cancels the run in progress, so that no reply can arrive about a text that has gone. */
function begin(activity: string): AbortSignal {
  run.abort();
  run = new AbortController();
  panel.busy(verifier.loaded ? activity : "loading the verifier…");
  return run.signal;
}

async function verify(delay = 0): Promise<void> {
  const signal = begin("verifying…");
  await new Promise((resolve) => setTimeout(resolve, delay));
  if (signal.aborted) return;
  const subject = program();
  try {
    const verdict = await verifier.ask({ ask: "verify", ...subject }, signal, (done, total) => {
      if (done < total) panel.busy(`verifying… ${done} of ${total} done`);
    });
    showFindings(editor.view, verdict.findings);
    panel.show(subject, verdict);
  } catch (cause) {
    if (run.signal !== signal) return;
    showFindings(editor.view, []);
    panel.fail(cause);
  }
}

function undo(): void {
  editor.undo();
}

async function rewrite(
  request: Request<"infer" | "format">,
  activity: string,
  describe: (result: Rewrite) => Child[],
): Promise<void> {
  const signal = begin(activity);
  try {
    const result = await verifier.ask(request, signal);
    editor.rewrite(result.edits);
    notify(describe(result), result.edits.length > 0 ? { label: "Undo", run: undo } : undefined);
  } catch (cause) {
    if (signal.aborted) return;
    notify(`Nothing was changed. ${sentence(cause)}`);
  }
  void verify();
}

function infer(): void {
  void rewrite({ ask: "infer", ...program() }, "inferring…", ({ clauses, unproved }) => {
    const outcome = unproved === 0 ? "Everything is proved." : `That leaves ${count(unproved, "obligation")} unproved.`;
    if (clauses.length === 0) return [`No invariant or ranking function to add. ${outcome}`];
    return [`Added ${count(clauses.length, "clause")}. ${outcome}`, make("pre", "", clauses.join("\n"))];
  });
}

function format(spelling: Spelling = ""): void {
  void rewrite({ ask: "format", spelling, ...program() }, "formatting…", ({ edits }) => [
    edits.length > 0 ? "Formatted." : "The program is in that form already.",
  ]);
}

async function share(): Promise<void> {
  const field = byId("link", HTMLInputElement);
  const copied = byId("copied", HTMLElement);
  try {
    field.value = new URL(await toFragment(workspace.linked), location.href).href;
  } catch (cause) {
    notify(sentence(cause));
    return;
  }
  copied.textContent = "Copy this link.";
  byId("share-dialog", HTMLDialogElement).showModal();
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    copied.textContent = "The link is on your clipboard.";
  } catch {
    // A page that came by plain HTTP has no clipboard, and the link is selected for copying.
  }
}

function download(): void {
  const href = URL.createObjectURL(new Blob([editor.text], { type: "application/octet-stream" }));
  Object.assign(make("a", ""), { href, download: workspace.name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(href);
  }, 60_000);
}

onClick("infer", infer);
for (const [id, spelling] of [
  ["format", ""],
  ["unicode", "unicode"],
  ["ascii", "ascii"],
] as const) {
  onClick(id, () => {
    format(spelling);
  });
}
onClick("new", () => {
  workspace.create();
  editor.view.focus();
});
onClick("download", download);
onClick("share", () => void share());
onClick("help", () => {
  byId("help-dialog", HTMLDialogElement).showModal();
});
byId("version", HTMLElement).textContent = site.version;
setUpSymbols((symbol) => {
  editor.type(symbol);
});
setUpSettings(() => void verify());
void workspace.start();
