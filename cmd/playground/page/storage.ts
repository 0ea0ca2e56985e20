// Records in the browser's storage, which may be blocked, full or damaged.
// docs/playground.md describes their format.

const version = 1;
const prefix = "setverify.";

export type Fields = Partial<Record<string, unknown>>;

export class Records {
  /** What the browser refused to store. It lasts as long as the page. */
  private readonly unsaved = new Map<string, string>();

  constructor(private readonly area: "localStorage" | "sessionStorage") {}

  // Where storage is blocked, even naming it throws.
  private attempt<T>(use: (storage: Storage) => T): T | undefined {
    try {
      return use(window[this.area]);
    } catch {
      return undefined;
    }
  }

  raw(key: string): string | undefined {
    return this.unsaved.get(key) ?? this.attempt((storage) => storage.getItem(prefix + key)) ?? undefined;
  }

  /** Returns nothing for a record that is absent, damaged or of another version. */
  read(key: string): Fields | undefined {
    try {
      const record = JSON.parse(this.raw(key) ?? "null") as Fields | null;
      return record?.version === version ? record : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, fields: object): void {
    const record = JSON.stringify({ version, ...fields });
    this.unsaved.set(key, record);
    this.attempt((storage) => {
      storage.setItem(prefix + key, record);
      this.unsaved.delete(key);
    });
  }

  remove(key: string): void {
    this.unsaved.delete(key);
    this.attempt((storage) => {
      storage.removeItem(prefix + key);
    });
  }

  keys(): string[] {
    const stored = this.attempt((storage) => Object.keys(storage)) ?? [];
    const ours = stored.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
    return [...new Set([...ours, ...this.unsaved.keys()])];
  }

  unsavedKeys(): string[] {
    return [...this.unsaved.keys()];
  }
}

/** Shared by all tabs, and kept when the browser is closed. */
export const shared = new Records("localStorage");
/** This tab's own, and kept across its reloads. */
export const thisTab = new Records("sessionStorage");
