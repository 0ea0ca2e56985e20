import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import type { BrowserContext, Page } from "playwright-core";
import { example, paste, pick, settled } from "../scripts/browser";
import { follow, ownPrograms, programOf, reload, shown, textOf, typeAtEnd, visit } from "./harness";

const mine = "lemma Mine : ∅ ⊆ 𝒰;";

// Links and records like these are in people's notes and browsers. They must open for good.
const version1 = {
  link: "#v=1&name=bound.sv&program=eJzLSc3NTVRwyi_NS9FIVLBSKE4t0VSwUkhUeNTVpvBh7qQN1lwA2aEMvg",
  linked: "lemma Bound(a : set) : a ⊆ 𝒰;\n",
  records: {
    "setverify.program.17-42": '{"version":1,"name":"week-1.sv","text":"lemma Kept : ∅ ⊆ 𝒰;"}',
    "setverify.open": '{"version":1,"program":"17-42"}',
    "setverify.settings": '{"version":1,"theme":"dark","seconds":60}',
  },
};

/** Fills the storage from a page of the site that has no script. */
async function store(
  context: BrowserContext,
  url: string,
  records: Record<string, string>,
  area: "localStorage" | "sessionStorage" = "localStorage",
): Promise<Page> {
  const page = await context.newPage();
  await page.goto(`${url}licenses.txt`);
  await page.evaluate(([where, entries]) => void Object.assign(window[where], entries), [area, records] as const);
  await follow(page, url);
  return page;
}

async function openOwn(page: Page, label: string): Promise<string> {
  await page.selectOption("#picker", { label });
  return shown(page);
}

visit("an edit is kept across a reload, in a new tab, and while examples are open", async ({ open }) => {
  const page = await open();
  assert.deepEqual(await ownPrograms(page), []);
  await paste(page, mine);
  await reload(page);
  assert.equal(await shown(page), mine);
  assert.equal(await shown(await open()), mine);

  await pick(page, "insert.sv");
  assert.equal(await programOf(page), example("insert.sv"));
  await paste(page, "// another attempt");
  assert.deepEqual((await ownPrograms(page)).sort(), ["my-insert-2.sv", "my-insert.sv"]);
  assert.equal(await openOwn(page, "my-insert.sv"), mine);

  await page.click("#delete");
  assert.deepEqual(await ownPrograms(page), ["my-insert-2.sv"]);
  await page.getByRole("button", { name: "Undo" }).click();
  assert.equal(await shown(page), mine);
});

visit("a shared link opens beside the reader's own work, and a reload keeps the edits to it", async ({ open }) => {
  const page = await open();
  await page.click("#share");
  await page.locator("#share-dialog[open]").waitFor();
  assert.match(await page.inputValue("#link"), /\/#v=1&example=insert\.sv$/);
  await page.keyboard.press("Escape");

  await paste(page, version1.linked);
  await page.click("#share");
  await page.locator("#share-dialog[open]").waitFor();
  const link = await page.inputValue("#link");
  await page.keyboard.press("Escape");
  await paste(page, mine);

  await follow(page, link);
  assert.equal(await shown(page), version1.linked);
  await typeAtEnd(page, "// more");
  await reload(page);
  assert.equal(await shown(page), `${version1.linked}// more`);
  assert.equal(await openOwn(page, "my-insert.sv"), mine);
});

visit("version 1 of the link and of the records opens", async ({ context, url }) => {
  const page = await store(context, url, version1.records);
  assert.equal(await shown(page), "lemma Kept : ∅ ⊆ 𝒰;");
  assert.equal(await page.inputValue("#seconds"), "60");
  assert.equal(await page.getAttribute("#theme", "aria-pressed"), "true");

  for (let again = 0; again < 2; again++) await follow(page, url + version1.link);
  assert.equal(await shown(page), version1.linked);
  assert.equal(await settled(page), "verified");
  assert.deepEqual(await ownPrograms(page), ["bound.sv", "week-1.sv"]);

  const ofTab = {
    "setverify.open": '{"version":1,"program":"17-42","name":"week-1.sv","text":"// as this tab had it"}',
  };
  assert.equal(await shown(await store(context, url, ofTab, "sessionStorage")), "// as this tab had it");
});

visit("a damaged link says so and changes nothing", async ({ open, url }) => {
  const page = await open();
  await paste(page, mine);
  const packed = (bytes: Buffer): string => `#v=1&program=${deflateSync(bytes).toString("base64url")}`;
  const cases: [string, RegExp][] = [
    [version1.link.slice(0, -3), /damaged or cut short/],
    [version1.link.slice(0, -20), /damaged or cut short/],
    [`${version1.link.slice(0, -4)}AAAA`, /damaged or cut short/],
    ["#v=1&program=%%%", /damaged or cut short/],
    ["#v=1", /damaged or cut short/],
    ["#top", /damaged or cut short/],
    [packed(Buffer.from([0xff, 0xfe])), /damaged or cut short/],
    [packed(Buffer.alloc(2 << 20, " ")), /at most 1 MiB/],
    ["#v=2&program=abc", /another version/],
    ["#v=1&example=absent.sv", /does not have/],
  ];
  for (const [fragment, message] of cases) {
    await follow(page, url + fragment);
    assert.match(await textOf(page, "#notice"), message, fragment.slice(0, 60));
    assert.equal(await shown(page), mine);
    await page.getByRole("button", { name: "Dismiss" }).click();
  }
  assert.deepEqual(await ownPrograms(page), ["my-insert.sv"]);
});

visit("damaged records, and those of a later version, are shown and never written over", async ({ context, url }) => {
  const programs = {
    "setverify.program.1": '{"version":1,"name":"cut.sv","text":"lemma Cu',
    "setverify.program.2": '{"version":2,"name":"later.sv","text":"// later"}',
    "setverify.program.3": '{"version":1,"name":7,"text":null}',
  };
  const page = await store(context, url, {
    ...programs,
    "setverify.open": "[",
    "setverify.settings": '{"version":1,"theme":3,"seconds":-1}',
  });
  assert.equal(await settled(page), "verified");
  assert.equal(await page.inputValue("#seconds"), "10");
  for (const [key, record] of Object.entries(programs)) {
    await page.selectOption("#picker", key.replace("setverify.program.", "program:"));
    assert.equal(await shown(page), record);
    await typeAtEnd(page, "x");
    assert.equal(await page.evaluate((name) => localStorage.getItem(name), key), record);
  }
});

const refusals = {
  blocked: `for (const area of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, area, { get() { throw new DOMException("denied", "SecurityError"); } });
  }`,
  full: `Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); };`,
};

for (const [how, script] of Object.entries(refusals)) {
  visit(
    `with storage ${how}, work lasts as long as the page, which warns before it goes`,
    async ({ context, open }) => {
      await context.addInitScript(script);
      const page = await open();
      assert.equal(await page.isVisible("#unsaved"), false);
      await page.click(".cm-content");
      await paste(page, mine);
      assert.equal(await page.isVisible("#unsaved"), true);
      assert.equal(await pick(page, "iterate.sv"), "verified");
      assert.equal(await openOwn(page, "my-insert.sv"), mine);
      const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
      assert.equal(dialog.type(), "beforeunload");
      await dialog.dismiss();
    },
  );
}

/** A tab learns of another's write a moment later. */
async function sees(page: Page, text: string): Promise<void> {
  await page.waitForFunction((wanted) => Object.values(localStorage).join().includes(wanted), text, { polling: 50 });
}

visit("two tabs on one program each keep their own text", async ({ open }) => {
  const first = await open();
  await paste(first, "// start");
  const second = await open();
  await paste(second, "// second");
  await sees(first, "// second");
  await reload(first);
  assert.equal(await shown(first), "// start");

  await paste(first, "// first");
  assert.match(await textOf(first, "#notice"), /Another tab has changed my-insert.sv/);
  await sees(second, "// first");
  await reload(second);
  assert.equal(await shown(second), "// second");
  assert.equal(await openOwn(second, "my-insert-2.sv"), "// first");

  await paste(second, "// overwritten");
  await sees(first, "// overwritten");
  await pick(first, "insert.sv");
  assert.equal(await openOwn(first, "my-insert-3.sv"), "// first");
});
