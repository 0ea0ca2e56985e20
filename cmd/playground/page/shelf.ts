// The user's programs. Each has a record of its own, so that two tabs never
// write over one another's list, and damage to one costs no other.

import { shared } from "./storage";

export interface Saved {
  id: string;
  name: string;
  text: string;
  /** The record could not be read, and the text is the record itself. It is never written over. */
  unreadable?: true;
}

const prefix = "program.";

export function find(id: string): Saved | undefined {
  const { name, text } = shared.read(prefix + id) ?? {};
  if (typeof name === "string" && typeof text === "string") return { id, name: tidy(name), text: withLineFeeds(text) };
  const raw = shared.raw(prefix + id);
  return raw === undefined ? undefined : { id, name: "unreadable.sv", text: withLineFeeds(raw), unreadable: true };
}

export function all(): Saved[] {
  const ids = shared.keys().filter((key) => key.startsWith(prefix));
  const programs = ids.flatMap((key) => find(key.slice(prefix.length)) ?? []);
  return programs.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

export function save({ id, name, text }: Saved): void {
  shared.write(prefix + id, { name, text });
}

/** Saves a new program, under a name like the given one that no other has. */
export function add(wanted: string, text: string): Saved {
  const taken = new Set(all().map((program) => program.name));
  let name = tidy(wanted);
  const stem = name.replace(/(-\d+)?\.sv$/, "");
  for (let n = 2; taken.has(name); n++) name = `${stem}-${n}.sv`;
  const program = { id: crypto.getRandomValues(new Uint32Array(2)).join("-"), name, text };
  save(program);
  return program;
}

export function remove(id: string): void {
  shared.remove(prefix + id);
}

/** Whether some program exists only in this page, because storage is blocked or full. */
export function atRisk(): boolean {
  return shared.unsavedKeys().some((key) => key.startsWith(prefix));
}

/** Returns the text as the editor would hold it. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

// A name may come from a link, and becomes that of a download.
function tidy(name: string): string {
  const stem = name.replace(/\.sv$/, "").replace(/[^\p{L}\p{N}_]+/gu, "-");
  return `${/[^-].{0,59}/u.exec(stem)?.[0].replace(/-$/, "") ?? "program"}.sv`;
}
