// One browser for a file of tests, and a fresh profile for each test. Tests wait
// for states and never for times, so a loaded machine only makes them slower.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import type { BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { launch, settled } from "../scripts/browser";
import { type Habits, host } from "../scripts/host";

const browser = await launch();
after(() => browser.close());

export interface Visit {
  context: BrowserContext;
  /** The address of the site, which is never at the root of its host. */
  url: string;
  requests: string[];
  /** Opens the site in a new tab and waits for its verdict. */
  open: (fragment?: string) => Promise<Page>;
}

/** A test, which also fails if the page throws, breaks its security policy or asks for anything outside the site. */
export function visit(
  name: string,
  body: (visit: Visit) => Promise<void>,
  options: BrowserContextOptions & { habits?: Habits } = {},
): void {
  test(name, async (t) => {
    const { habits, ...profile } = options;
    const site = await host({ folder: "/~course/week%201/", ...habits });
    const context = await browser.newContext(profile);
    t.after(async () => {
      await context.close();
      site.close();
    });
    const faults: string[] = [];
    const requests: string[] = [];
    context.setDefaultTimeout(180_000);
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    context.on("request", (request) => requests.push(request.url()));
    const open = async (fragment = ""): Promise<Page> => {
      const page = await context.newPage();
      await follow(page, site.url + fragment);
      return page;
    };
    await body({ context, url: site.url, requests, open });
    assert.deepEqual(faults, []);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(site.url) && !url.startsWith("blob:")),
      [],
    );
  });
}

export async function follow(page: Page, link: string): Promise<void> {
  await page.goto(link);
  // The fragment goes once it has been acted on.
  await page.waitForURL((url) => url.hash === "");
  await settled(page);
}

export async function reload(page: Page): Promise<void> {
  await page.reload();
  await settled(page);
}

/** The whole program. The editor's elements hold only the lines near the screen. */
export async function programOf(page: Page): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
  return readFile(await download.path(), "utf8");
}

/** The program, if it is short and has no invisible character. */
export async function shown(page: Page): Promise<string> {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

/** The text of an element, and after it that of the fragments in it. */
export function textOf(page: Page, selector: string): Promise<string> {
  return page
    .locator(selector)
    .first()
    .evaluate((element) => {
      const fragments = [element, ...element.querySelectorAll(".fragment")].map(
        ({ shadowRoot }) => shadowRoot?.textContent ?? "",
      );
      return element.textContent + fragments.join("");
    });
}

/** The marks in the gutter, such as "3 proved". */
export function marks(page: Page): Promise<string[]> {
  return page
    .locator(".verdicts .badge")
    .evaluateAll((badges: HTMLElement[]) => badges.map((mark) => `${mark.dataset.line ?? ""} ${mark.ariaLabel ?? ""}`));
}

export function ownPrograms(page: Page): Promise<string[]> {
  return page.locator('#picker optgroup[label="Your programs"] option').allTextContents();
}

export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await page.locator(".cm-content").press("ControlOrMeta+End");
  await page.keyboard.type(text);
}
