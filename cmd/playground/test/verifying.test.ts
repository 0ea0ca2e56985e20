import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { example, paste, pick, settled } from "../scripts/browser";
import { repository } from "../scripts/paths";
import { marks, programOf, textOf, visit } from "./harness";

visit("open the example, break it, see the counterexample and fix it", async ({ open }) => {
  const page = await open();
  assert.equal(await programOf(page), example("insert.sv"));
  assert.match(await textOf(page, "#verdict"), /verified, 2 proved/);
  const line =
    example("insert.sv")
      .split("\n")
      .findIndex((text) => text.includes("maintains I")) + 1;
  assert.ok((await marks(page)).includes(`${line} proved`));

  const precondition = " ∧ |e ∩ content| = 0";
  await page.locator(".cm-line", { hasText: precondition }).click();
  await page.keyboard.press("End");
  for (let i = precondition.length; i > 0; i--) await page.keyboard.press("Backspace");
  assert.equal(await settled(page), "failed");
  assert.ok((await marks(page)).includes(`${line} failed`));
  assert.match(await textOf(page, ".problem"), /insert does not maintain I.*2 ≠ 1/);
  assert.match(await textOf(page, ".problem .fragment"), /content := content ∪ e.*size := size \+ 1/s);
  assert.ok(await page.locator(".problem .fragment svg").first().isVisible());
  assert.equal(await textOf(page, ".cm-lintRange-error"), "I");
  await page.locator(".fragment [data-line]", { hasText: "size := size + 1" }).last().hover();
  assert.equal(await textOf(page, ".cm-line.lit"), "  size := size + 1;");

  await page.keyboard.type(" \\land e \\notin content");
  assert.equal(await settled(page), "verified");
  assert.ok((await programOf(page)).includes("|e| = 1 ∧ e ∉ content\n"));
  assert.equal(await page.locator(".problem, .cm-lintRange").count(), 0);
});

visit("the picker has every example and exercise, and each gets its verdict", async ({ open }) => {
  const page = await open();
  const files = readdirSync(join(repository, "examples"), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".sv"),
  );
  assert.equal(await page.locator("#picker option").count(), files.length);
  assert.ok(files.some((file) => file.includes("exercises")));
  await page.selectOption("#seconds", "60");
  for (const path of files.map((file) => file.replaceAll("\\", "/"))) {
    const state = await pick(page, path);
    // Some of the tutorial's programs are meant to fail.
    if (/^tutorial\/(?!solutions)/.test(path)) assert.notEqual(state, "stopped", path);
    else assert.equal(state, path.startsWith("failing/") ? "failed" : "verified", path);
  }
});

visit("the tabs show the outline and the conditions of the program as it is now", async ({ open }) => {
  const page = await open();
  await page.click("#outline");
  await settled(page);
  assert.match(await textOf(page, "#view .fragment"), /size \+ 1 = \|content ∪ e\|/);

  await page.click("#conditions");
  await paste(page, "lemma A(a, b : set) : a ∩ b ⊆ a;\nlemma B(a, b : set) : a ∪ b ⊆ a;");
  await settled(page);
  assert.deepEqual(await page.locator(".formula").allTextContents(), ["a ∩ b ⊆ a", "a ∪ b ⊆ a"]);
  await page.selectOption("#unit", "B");
  await settled(page);
  assert.deepEqual(await page.locator(".condition.failed .formula, .condition.proved .formula").allTextContents(), [
    "a ∪ b ⊆ a",
  ]);

  await page.click(".condition .place");
  await page.keyboard.type("¬");
  assert.match(await programOf(page), /\nlemma B\(a, b : set\) : ¬a ∪ b/);
});

visit("errors, warnings and assumptions are marked where they are, also after 𝒰", async ({ open }) => {
  const page = await open();
  await paste(page, "// 𝒰𝒰\nlemma L : 𝒰 ⊆ missing;");
  assert.equal(await settled(page), "error");
  assert.deepEqual(await marks(page), ["2 error"]);
  assert.equal(await textOf(page, ".cm-lintRange-error"), "missing");

  await paste(page, "procedure trusted();\nprocedure never() requires false {\n  assert false;\n}");
  assert.equal(await settled(page), "verified");
  assert.deepEqual(await marks(page), ["1 assumed", "2 warning", "3 proved"]);

  await page.click("#new");
  assert.equal(await settled(page), "empty");
  assert.deepEqual(await marks(page), []);
});

visit("Infer repairs a weak invariant, and Undo takes it back", async ({ open }) => {
  const page = await open("#v=1&example=failing/weak-invariant.sv");
  assert.match(await textOf(page, ".diagnosis"), /weak invariant/);
  await page.click("#infer");
  assert.equal(await settled(page), "verified");
  assert.match(await textOf(page, "#notice"), /Everything is proved.*invariant /s);
  await page.getByRole("button", { name: "Undo" }).click();
  assert.equal(await settled(page), "failed");
  assert.equal(await programOf(page), example("failing/weak-invariant.sv"));

  await pick(page, "failing/off-by-one.sv");
  assert.match(await textOf(page, ".diagnosis"), /real bug.*setverify run .*off-by-one\.sv/s);
});

visit("Format lays a program out in either spelling, and leaves alone one that does not parse", async ({ open }) => {
  const page = await open();
  await paste(page, "lemma   L(a:set):𝒰 ∩ a subset 𝒰;");
  for (const [button, formula] of Object.entries({
    format: "𝒰 ∩ a subset 𝒰",
    ascii: "univ inter a subset univ",
    unicode: "𝒰 ∩ a ⊆ 𝒰",
  })) {
    await page.click(`#${button}`);
    assert.equal(await settled(page), "verified");
    assert.equal(await programOf(page), `lemma L(a : set) : ${formula};\n`);
  }
  await paste(page, "lemma   L :");
  await page.click("#format");
  assert.equal(await settled(page), "error");
  assert.match(await textOf(page, "#notice"), /Nothing was changed. Line 1 has an error/);
  assert.equal(await programOf(page), "lemma   L :");
});
