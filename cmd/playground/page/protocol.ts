// The requests and replies of internal/session, and the messages that carry them.

export interface Program {
  text: string;
  path: string;
  /** The time limit for each obligation. */
  seconds: number;
}

export type Spelling = "" | "unicode" | "ascii";

export interface Request<Ask extends keyof Results = keyof Results> extends Program {
  ask: Ask;
  unit?: string;
  spelling?: Spelling;
}

export interface Results {
  verify: Verdict;
  outline: { html: string };
  conditions: { conditions: Condition[]; omitted: number };
  infer: Rewrite;
  format: Rewrite;
}

export type Reply = { result: Results[keyof Results] } | { error: string };

export type Status = "error" | "failed" | "unknown" | "warning" | "assumed" | "proved";

export interface Place {
  from: number;
  to: number;
  line: number;
}

export interface Verdict {
  status: "verified" | "failed" | "unknown" | "error";
  summary: string;
  units: string[];
  /** The worst first. */
  findings: Finding[];
}

export interface Finding extends Place {
  status: Status;
  unit?: string;
  message: string;
  detail?: string;
  /** HTML */
  counterexample?: string;
  diagnosis?: Diagnosis;
}

export interface Diagnosis {
  kind: "real" | "weak-invariant" | "weak-contract";
  message: string;
  run?: string;
  strengthening?: string;
}

export interface Condition extends Place {
  status: Status;
  kind: string;
  claim: string;
  formula?: string;
  reason?: string;
}

export interface Rewrite {
  edits: { from: number; to: number; insert: string }[];
  clauses: string[];
  unproved: number;
}

export type ToWorker =
  { kind: "start"; module: WebAssembly.Module } | { kind: "ask"; request: Request } | { kind: "stop" };

export type FromWorker =
  | { kind: "ready" }
  | { kind: "progress"; done: number; total: number }
  | { kind: "reply"; reply: Reply }
  | { kind: "crash"; message: string };
