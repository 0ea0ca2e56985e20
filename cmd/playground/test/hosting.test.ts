import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pick, settled } from "../scripts/browser";
import type { Habits } from "../scripts/host";
import { playground } from "../scripts/paths";
import { textOf, visit } from "./harness";

const hosts: Record<string, Habits["headers"]> = {
  "calls WebAssembly text": (name) =>
    name.includes(".wasm") ? { "content-type": "text/plain", "x-content-type-options": "nosniff" } : {},
  "calls gzip an encoding": (name) => (name.endsWith(".gz") ? { "content-encoding": "gzip" } : {}),
  "refuses .gz and knows no .wasm": (name) =>
    !name.endsWith(".gz") && (name.endsWith(".wasm") ? { "content-type": "application/octet-stream" } : {}),
  "calls everything Latin-1": (name) =>
    /\.(html|js)$/.test(name)
      ? { "content-type": `text/${name.endsWith("js") ? "javascript" : "html"}; charset=iso-8859-1` }
      : {},
};

for (const [habit, headers] of Object.entries(hosts)) {
  visit(
    `the site works on a host that ${habit}`,
    async ({ open }) => {
      const page = await open("#v=1&example=iterate.sv");
      assert.equal(await settled(page), "verified");
      assert.equal(await textOf(page, "#theme"), "◐");
      await page.locator(".token-value", { hasText: "∅" }).first().waitFor();
    },
    { habits: { headers } },
  );
}

let reachable = false;

visit(
  "a verifier that does not load is reported, and is tried again",
  async ({ open }) => {
    const page = await open();
    assert.equal(await settled(page), "stopped");
    assert.match(await textOf(page, "#view"), /could not be loaded: the host answered 404/);
    reachable = true;
    assert.equal(await pick(page, "iterate.sv"), "verified");
  },
  { habits: { headers: (name) => (reachable || !name.includes(".wasm")) && {} } },
);

visit("the security policy stops a script that is written into the page", async ({ context, url }) => {
  const page = await context.newPage();
  await page.goto(url);
  context.removeAllListeners("console"); // this violation is wanted
  const ran = await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
    return document.title === "ran";
  });
  assert.equal(ran, false);
});

test("the lock file names no registry", () => {
  assert.doesNotMatch(readFileSync(join(playground, "package-lock.json"), "utf8"), /"resolved"/);
});
