import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { paste, pick, settled } from "../scripts/browser";
import { marks, textOf, typeAtEnd, visit } from "./harness";

/** A lemma on one line that takes any solver far too long: a market split problem. */
function hard(name: string): string {
  let seed = name.charCodeAt(0); // equal lemmas would share one time-out
  const names = Array.from({ length: 70 }, (_, i) => `x${i}`);
  const equations = Array.from({ length: 8 }, () => {
    const weights = names.map(() => (seed = (seed * 48271) % 2147483647) % 100);
    return `${weights.map((weight, i) => `${weight} * x${i}`).join(" + ")} = ${weights.reduce((a, b) => a + b) >> 1}`;
  });
  return `lemma ${name}(${names.join(", ")} : int) : ¬(${[...names.map((x) => `0 ≤ ${x} ≤ 1`), ...equations].join(" ∧ ")});\n`;
}

/** Starts a run that would outlast the test, and returns once it is under way. */
async function startLongRun(page: Page): Promise<void> {
  await page.selectOption("#seconds", "60");
  await paste(page, `lemma Easy : true;\n${["A", "B", "C", "D", "E", "F"].map(hard).join("")}`);
}

function underWay(page: Page): Promise<void> {
  return page.getByText("1 of 7 done").waitFor();
}

visit("an obligation that runs out of time is unknown, and the others are still decided", async ({ open }) => {
  const page = await open();
  await paste(page, "lemma Easy : true;\n");
  await settled(page);
  await page.selectOption("#seconds", "1");
  await paste(page, `lemma Easy : true;\n${hard("Hard")}`);
  assert.equal(await settled(page), "unknown");
  assert.deepEqual(await marks(page), ["1 proved", "2 unknown"]);
  assert.match(await textOf(page, ".problem"), /time limit of 1s/);
});

visit("a keystroke cancels the run, and the same worker goes on", async ({ open }) => {
  const page = await open();
  const workers = page.workers();
  await startLongRun(page);
  await underWay(page);
  // With the page's clock stopped, it cannot lose patience with a worker that is only slow.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await typeAtEnd(page, "?");
  await page.clock.runFor(500);
  assert.equal(await settled(page), "error");
  assert.equal(workers.length, 1);
  assert.ok(page.workers().length === 1 && page.workers()[0] === workers[0]);
});

visit("a worker that does not stop is replaced, with no second download", async ({ open, requests }) => {
  const page = await open();
  await page.evaluate(`{
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) { if (message.kind !== "stop") post.call(this, message); };
  }`);
  await startLongRun(page);
  await underWay(page);
  await typeAtEnd(page, "?");
  assert.equal(await settled(page), "error");
  assert.equal(requests.filter((url) => url.includes(".wasm")).length, 1);
});

visit("a deep program gets a verdict or a reason, and the next program is verified", async ({ open }) => {
  const page = await open();
  const nested = (depth: number): string => `lemma L(x : int) : ${"(1 + ".repeat(depth)}x${")".repeat(depth)} > x;`;
  await paste(page, nested(50));
  assert.equal(await settled(page), "verified");
  for (const text of [nested(990), `lemma L(x : int) : x${" - 1".repeat(9900)} < x;`]) {
    await paste(page, text);
    if ((await settled(page)) !== "verified") assert.match(await textOf(page, "#view"), /too deep for the browser/);
    assert.equal(await pick(page, "insert.sv"), "verified");
  }
});

visit("a worker that crashes is reported and replaced", async ({ open }) => {
  const page = await open();
  await page.workers()[0]?.evaluate(`addEventListener("message", function deeper() { deeper(); deeper(); }, true)`);
  await paste(page, hard("Hard"));
  assert.equal(await settled(page), "stopped");
  assert.match(await textOf(page, "#view"), /too deep for the browser/);
  assert.deepEqual(await marks(page), []);
  assert.equal(await pick(page, "insert.sv"), "verified");
});

visit("of a long program the panel lists a part, and outlines one unit at a time", async ({ open }) => {
  const page = await open();
  await paste(page, Array.from({ length: 300 }, (_, i) => `lemma L${i}(a : set) : |a| + ${i} ≥ 0;\n`).join(""));
  assert.equal(await settled(page), "verified");
  assert.match(await textOf(page, "#verdict"), /300 proved/);
  assert.equal(await page.locator(".finding").count(), 100);
  await page.click("#outline");
  await page.selectOption("#unit", "L299");
  await settled(page);
  assert.deepEqual([...new Set((await textOf(page, "#view")).match(/L\d+/g))], ["L299"]);
});
