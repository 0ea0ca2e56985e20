// What the tabs of the panel hold.

import { badge, button, type Child, count, fragment, make, sentence } from "./dom";
import type { Condition, Diagnosis, Finding, Place, Results, Verdict } from "./protocol";

/** Of each kind of finding, so many are listed. The gutter has them all. */
const maxListed = 100;

export interface Actions {
  reveal(place: Place): void;
  infer(): void;
}

export function remark(text: string): HTMLElement {
  return make("p", "remark", text);
}

function headline(finding: Place & Pick<Finding, "status">, text: string, actions: Actions): HTMLElement {
  const link = button("place", `line ${finding.line}`, () => {
    actions.reveal(finding);
  });
  const element = make("div", "headline", badge(finding.status), make("span", "message", text), link);
  element.dataset.line = String(finding.line);
  return element;
}

const diagnosisTitles: Record<Diagnosis["kind"], string> = {
  real: "A real bug",
  "weak-invariant": "A weak invariant",
  "weak-contract": "A weak contract",
};

function diagnosisView({ kind, message, run, strengthening }: Diagnosis, actions: Actions): HTMLElement {
  const infer = (): void => {
    actions.infer();
  };
  return make(
    "div",
    "diagnosis",
    make("p", "", make("strong", "", `${diagnosisTitles[kind]}. `), sentence(message)),
    run && make("pre", "", run),
    strengthening && make("p", "", "The proof goes through with:"),
    strengthening && make("pre", "", strengthening),
    kind === "weak-invariant" && button("", "Infer an invariant", infer),
  );
}

function problemView(finding: Finding, actions: Actions): HTMLElement {
  const { status, message, detail, diagnosis, counterexample } = finding;
  return make(
    "article",
    `finding problem ${status}`,
    headline(finding, message, actions),
    detail && make("p", status === "failed" ? "detail code" : "detail", detail),
    diagnosis && diagnosisView(diagnosis, actions),
    counterexample && fragment(counterexample),
    status === "failed" &&
      !counterexample &&
      !diagnosis &&
      remark("The page has no room for this counterexample; the command line prints it."),
  );
}

function rowView(finding: Finding, actions: Actions): HTMLElement {
  const { status, message, detail } = finding;
  return make(
    "div",
    `finding ${status}`,
    headline(finding, message, actions),
    detail && make("p", "detail code", detail),
  );
}

export function resultsView({ findings }: Verdict, actions: Actions): Child[] {
  if (findings.length === 0)
    return [remark("Write a procedure with a contract, or a lemma, and its verdict appears here.")];
  const list = (some: Finding[], view: typeof rowView, title?: string): Child[] => [
    title && some.length > 0 && make("h2", "", title),
    ...some.slice(0, maxListed).map((finding) => view(finding, actions)),
    some.length > maxListed && remark(`The gutter marks ${some.length - maxListed} more.`),
  ];
  const assumed = findings.filter(({ status }) => status === "assumed");
  const proved = findings.filter(({ status }) => status === "proved");
  const problems = findings.filter(({ status }) => status !== "assumed" && status !== "proved");
  return [
    ...list(problems, problemView),
    ...list(proved, rowView, "Proved"),
    ...list(assumed, rowView, "Taken on trust"),
  ];
}

function conditionView(condition: Condition, actions: Actions): HTMLElement {
  const { status, claim, formula, reason = "" } = condition;
  const body =
    formula === undefined ? remark(`There is no formula to show: ${reason}.`) : make("pre", "formula", formula);
  return make("article", `finding condition ${status}`, headline(condition, claim, actions), body);
}

export function conditionsView({ conditions, omitted }: Results["conditions"], actions: Actions): Child[] {
  if (conditions.length === 0) return [remark("There is no obligation here.")];
  return [
    remark("Each claim holds exactly if its formula is true for all values of the variables."),
    ...conditions.map((condition) => conditionView(condition, actions)),
    omitted > 0 && remark(`setverify vc prints ${count(omitted, "more condition")}.`),
  ];
}
