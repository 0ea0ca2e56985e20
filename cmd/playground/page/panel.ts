// The verdict and the tabs below it. The outline and the conditions are asked
// for only while their tab shows, and only after the verdict.

import { badge, byId, type Child, fragment, present, rove, sentence } from "./dom";
import type { Program, Verdict } from "./protocol";
import type { Verifier } from "./verifier";
import { type Actions, conditionsView, remark, resultsView } from "./views";

/** Of a program with more units, one is shown at a time. */
const maxUnitsTogether = 12;

export class Panel {
  private readonly banner = byId("verdict", HTMLElement);
  private readonly content = byId("view", HTMLElement);
  private readonly unit = byId("unit", HTMLSelectElement);
  private readonly tabs = ["results", "outline", "conditions"].map((id) => byId(id, HTMLButtonElement));
  private tab = "results";
  private shown: { program: Program; verdict: Verdict } | undefined;
  private filling = new AbortController();

  constructor(
    private readonly verifier: Verifier,
    private readonly actions: Actions & { point(line: number | undefined): void },
  ) {
    rove(this.tabs, ({ id }) => {
      this.select(id);
    });
    for (const tab of this.tabs) {
      tab.addEventListener("click", () => {
        this.select(tab.id);
      });
    }
    this.unit.addEventListener("change", () => void this.fill());
    for (const type of ["mousemove", "focusin"]) {
      this.content.addEventListener(type, (event) => {
        const line = (event.composedPath()[0] as Element).closest("[data-line]")?.getAttribute("data-line");
        actions.point(line ? Number(line) : undefined);
      });
    }
    for (const type of ["mouseleave", "focusout"]) {
      this.content.addEventListener(type, () => {
        actions.point(undefined);
      });
    }
  }

  /** What is shown is no longer about the text in the editor. It stays, dimmed, so that the page does not jump. */
  busy(activity: string): void {
    this.filling.abort();
    this.shown = undefined;
    this.announce("busy", activity);
    this.content.setAttribute("aria-busy", "true");
  }

  show(program: Program, verdict: Verdict): void {
    this.shown = { program, verdict };
    const { status, summary, units, findings } = verdict;
    if (status !== "verified") this.announce(status, badge(status), summary);
    else if (findings.some((finding) => finding.status === "proved")) this.announce(status, badge("proved"), summary);
    else this.announce("empty", summary);
    if (status !== "error") this.listUnits(units);
    void this.fill();
  }

  /** There is no verdict, and will be none until something changes. */
  fail(cause: unknown): void {
    this.announce("stopped", badge("unknown"), "no verdict");
    this.display([remark(sentence(cause))]);
  }

  clear(): void {
    this.content.replaceChildren();
  }

  scrollToLine(line: number): void {
    if (!this.shown?.verdict.findings.some((finding) => finding.line === line)) return;
    if (this.tab === "outline") this.select("results");
    this.content.querySelector(`.headline[data-line="${line}"]`)?.parentElement?.scrollIntoView({ block: "start" });
  }

  private announce(state: string, ...words: Child[]): void {
    this.banner.dataset.state = state;
    this.banner.ariaBusy = String(state === "busy"); // a screen reader says only the verdict
    this.banner.replaceChildren(...present(words));
  }

  private listUnits(units: string[]): void {
    const chosen = this.unit.value;
    const all = units.length <= maxUnitsTogether ? [new Option("everything", "")] : [];
    this.unit.replaceChildren(...all, ...units.map((name) => new Option(name, name, false, name === chosen)));
  }

  private select(id: string): void {
    if (id === this.tab) return;
    this.tab = id;
    for (const tab of this.tabs) tab.setAttribute("aria-selected", String(tab.id === id));
    this.content.setAttribute("aria-labelledby", id);
    if (this.banner.dataset.state !== "stopped") this.clear();
    void this.fill();
  }

  private async fill(): Promise<void> {
    this.filling.abort();
    const { signal } = (this.filling = new AbortController());
    if (!this.shown) return;
    const { program, verdict } = this.shown;
    // A program with errors has neither outline nor conditions, so every tab lists the errors.
    const listing = this.tab === "results" || verdict.status === "error" || verdict.units.length === 0;
    this.unit.hidden = listing || verdict.units.length < 2;
    if (listing) {
      this.display(resultsView(verdict, this.actions));
      return;
    }
    this.content.setAttribute("aria-busy", "true");
    const about = { ...program, unit: this.unit.value };
    try {
      if (this.tab === "outline")
        this.display([fragment((await this.verifier.ask({ ask: "outline", ...about }, signal)).html)]);
      else this.display(conditionsView(await this.verifier.ask({ ask: "conditions", ...about }, signal), this.actions));
    } catch (cause) {
      if (!signal.aborted) this.display([remark(sentence(cause))]);
    }
  }

  private display(children: Child[]): void {
    this.content.replaceChildren(...present(children));
    this.content.setAttribute("aria-busy", "false");
  }
}
