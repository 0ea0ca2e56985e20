/** What is fixed when the site is built. */
export interface Site {
  version: string;
  keywords: string[];
  /** The CSS for the HTML that package explain writes. */
  fragmentStyle: string;
  examples: Example[];
  /** The files beside the page. Their names change with their contents, so no cache can mix two builds. */
  worker: string;
  wasm: string;
}

export interface Example {
  /** Below examples/, with forward slashes. */
  path: string;
  group: string;
  text: string;
}

declare const SITE: Site; // defined by scripts/build.ts

export const site = SITE;
