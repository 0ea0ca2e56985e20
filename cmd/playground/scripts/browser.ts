// Drives the page in headless Chromium, for the tests, the screenshot and the benchmark.

import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { repository } from "./paths";

export function launch(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error("chromium is not on PATH");
  const quiet = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args: quiet, timeout: 300_000 });
}

export function example(path: string): string {
  return readFileSync(join(repository, "examples", path), "utf8");
}

/** Waits until nothing is being worked out, and returns the state of the verdict. */
export async function settled(page: Page): Promise<string | null> {
  const done = page.locator('.panel:has(#view[aria-busy="false"]) #verdict:not([data-state="busy"])');
  return done.getAttribute("data-state");
}

export async function pick(page: Page, path: string): Promise<string | null> {
  await page.selectOption("#picker", `example:${path}`);
  return settled(page);
}

/** Replaces the whole program, as a user does who pastes another over it. */
export async function paste(page: Page, text: string): Promise<void> {
  const content = page.locator(".cm-content");
  await content.press("ControlOrMeta+a");
  await content.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
