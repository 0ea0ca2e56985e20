// Which program is open, and the rule that no text is lost: the first edit of an
// example makes a program of the user's own, every edit is saved at once, and a
// tab that finds its program changed by another saves its own text as a copy.

import { byId, make, onClick, sentence } from "./dom";
import { fromFragment, type Linked } from "./link";
import { dismiss, notify } from "./notice";
import * as shelf from "./shelf";
import { type Example, site } from "./site";
import { type Fields, shared, thisTab } from "./storage";

type Open = Example | shelf.Saved;

const firstExample = "insert.sv";

export class Workspace {
  private readonly picker = byId("picker", HTMLSelectElement);
  private open: Open = recall(thisTab.read("open")) ?? recall(shared.read("open")) ?? fallback();

  /** show puts a text into the editor. */
  constructor(private readonly show: (text: string) => void) {
    this.picker.addEventListener("change", () => {
      const [, kind, key = ""] = /^(\w+):(.*)$/s.exec(this.picker.value) ?? [];
      this.switchTo((kind === "example" ? example(key) : shelf.find(key)) ?? this.open);
    });
    onClick("delete", () => {
      this.deleteOpen();
    });
    addEventListener("storage", () => {
      this.list();
    });
    addEventListener("hashchange", () => void this.followLink());
    addEventListener("beforeunload", (event) => {
      if (shelf.atRisk()) event.preventDefault();
    });
  }

  get name(): string {
    return nameOf(this.open);
  }

  get linked(): Linked {
    return "path" in this.open ? { example: this.open.path } : { name: this.name, text: this.open.text };
  }

  async start(): Promise<void> {
    this.display(this.open);
    await this.followLink();
  }

  create(): void {
    this.openText("program.sv", "");
  }

  edited(text: string): void {
    const before = this.open;
    if ("path" in before || before.unreadable) {
      this.open = shelf.add(`my-${this.name}`, text);
      this.list();
    } else if (changedElsewhere(before)) {
      this.open = shelf.add(before.name, text);
      this.list();
      notify(`Another tab has changed ${before.name}. This tab's text is now ${this.name}.`);
    } else {
      this.open = { ...before, text };
      shelf.save(this.open);
    }
    this.remember();
  }

  private switchTo(next: Open): void {
    dismiss();
    const left = this.open;
    if ("id" in left && changedElsewhere(left) && !shelf.all().some(({ text }) => text === left.text)) {
      notify(
        `Another tab has changed ${left.name}. This tab's text is kept as ${shelf.add(left.name, left.text).name}.`,
      );
    }
    this.display(next);
  }

  private openText(name: string, text: string): void {
    this.switchTo(shelf.all().find((program) => program.text === text) ?? shelf.add(name, text));
  }

  private display(next: Open): void {
    this.open = next;
    this.list();
    this.remember();
    this.show(next.text);
  }

  private async followLink(): Promise<void> {
    const fragment = location.hash;
    if (!fragment) return;
    try {
      const linked = await fromFragment(fragment);
      if (location.hash !== fragment) return;
      if ("text" in linked) {
        this.openText(linked.name, shelf.withLineFeeds(linked.text));
      } else {
        const found = example(linked.example);
        if (!found) throw new Error("the link names an example that this site does not have");
        this.switchTo(found);
      }
    } catch (cause) {
      notify(`${sentence(cause)} Nothing was changed.`);
    }
    // A reload must bring back the edits, not the link.
    history.replaceState(null, "", location.pathname + location.search);
  }

  private deleteOpen(): void {
    const gone = this.open;
    if ("path" in gone) return;
    if (!changedElsewhere(gone)) shelf.remove(gone.id);
    this.display(fallback());
    this.picker.focus();
    notify(`Deleted ${gone.name}.`, {
      label: "Undo",
      run: () => {
        this.openText(gone.name, gone.text);
      },
    });
  }

  private remember(): void {
    const open = this.open;
    const place = "path" in open ? { example: open.path } : { program: open.id };
    shared.write("open", place);
    thisTab.remove("open"); // if the next does not fit, an older text must not come back
    thisTab.write("open", "path" in open || open.unreadable ? place : { ...place, name: open.name, text: open.text });
    byId("unsaved", HTMLElement).hidden = !shelf.atRisk();
  }

  private list(): void {
    const open = this.open;
    const own = shelf.all();
    if ("id" in open && !own.some(({ id }) => id === open.id)) own.push(open);
    const groups = new Map<string, HTMLOptGroupElement>();
    for (const entry of [...own, ...site.examples]) {
      const label = "path" in entry ? entry.group : "Your programs";
      const group = groups.get(label) ?? Object.assign(make("optgroup", ""), { label });
      // A closed picker does not show the group, and a solution has the name of its exercise.
      group.append(
        new Option("path" in entry ? entry.path.replace(/^tutorial\/(?=.*\/)/, "") : entry.name, valueOf(entry)),
      );
      groups.set(label, group);
    }
    this.picker.replaceChildren(...groups.values());
    this.picker.value = valueOf(open);
    byId("delete", HTMLButtonElement).disabled = "path" in open;
    document.title = `${this.name} · setverify playground`;
  }
}

function nameOf(open: Open): string {
  return "path" in open ? open.path.replace(/.*\//, "") : open.name;
}

function valueOf(open: Open): string {
  return "path" in open ? `example:${open.path}` : `program:${open.id}`;
}

function example(path: unknown): Example | undefined {
  return site.examples.find((candidate) => candidate.path === path);
}

function fallback(): Example {
  const found = example(firstExample);
  if (!found) throw new Error(`the site was built without ${firstExample}`);
  return found;
}

function recall(record: Fields = {}): Open | undefined {
  const { program: id, name, text } = record;
  if (typeof id !== "string") return example(record.example);
  return typeof name === "string" && typeof text === "string" ? { id, name, text } : shelf.find(id);
}

function changedElsewhere(program: shelf.Saved): boolean {
  const stored = shelf.find(program.id);
  return stored !== undefined && stored.text !== program.text;
}
