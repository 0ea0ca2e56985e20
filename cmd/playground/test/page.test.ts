import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import type { Page } from "playwright-core";
import { paste, pick, settled } from "../scripts/browser";
import { ownPrograms, programOf, reload, shown, textOf, typeAtEnd, visit } from "./harness";

function focused(page: Page): Promise<string> {
  return page.evaluate(() => document.activeElement?.closest("[id]")?.id ?? "");
}

visit(
  "symbols are typed by name, from the list and by button, and a difference of sets stays one",
  async ({ open }) => {
    const page = await open();
    await page.click("#new");
    await page.keyboard.type("\\forall a \\cup b \\cap c \\subseteq \\univ;");
    assert.equal(await shown(page), "∀ a ∪ b ∩ c ⊆ 𝒰;");
    await page.keyboard.press("ControlOrMeta+z");
    assert.equal(await shown(page), "∀ a ∪ b ∩ c ⊆ \\univ;");

    await paste(page, "var cap : set; ");
    await page.keyboard.type("s \\cap \\ e \\e \\exi");
    await page.getByRole("option", { name: "\\exists" }).click();
    await page.getByRole("button", { name: "empty set" }).click();
    await page.keyboard.type("'");
    assert.equal(await shown(page), "var cap : set; s \\cap \\ e \\e ∃∅'");
  },
);

visit("the editor highlights and indents", async ({ open }) => {
  const page = await open();
  await page.click("#new");
  await page.keyboard.type("procedure p(whilst : set) /* if */ ensures true {\nwhile false do\nskip;\ndone");
  assert.equal(
    await shown(page),
    "procedure p(whilst : set) /* if */ ensures true {\n  while false do\n    skip;\n  done\n}",
  );
  const expected = {
    keyword: "procedure while do skip done",
    definition: "p",
    type: "set",
    comment: "/* if */",
    contract: "ensures",
    value: "true false",
  };
  await page.locator(".token-keyword", { hasText: "done" }).waitFor();
  for (const [kind, words] of Object.entries(expected)) {
    assert.equal((await page.locator(`.token-${kind}`).allTextContents()).join(" "), words);
  }
});

visit("the keyboard reaches and works every part", async ({ open }) => {
  const page = await open();
  const order = [
    "picker",
    "new",
    "download",
    "share",
    "help",
    "theme",
    "infer",
    "format",
    "unicode",
    "ascii",
    "seconds",
    "editor",
    "symbols",
    "results",
    "view",
  ];
  for (const id of order) {
    await page.keyboard.press("Tab");
    assert.equal(await focused(page), id);
  }
  for (const key of ["Shift+Tab", "ArrowLeft"]) await page.keyboard.press(key);
  await settled(page);
  assert.equal(await page.getAttribute("#conditions", "aria-selected"), "true");
  assert.equal(await page.locator(".formula").count(), 2);

  await paste(page, "lemma L(a:set):a");
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "Enter", "a", ";", "ControlOrMeta+Shift+Enter"])
    await page.keyboard.press(key);
  assert.equal(await settled(page), "verified");
  assert.equal(await shown(page), "lemma L(a : set) : a ⊆ a;\n");

  await pick(page, "failing/weak-invariant.sv");
  await page.locator(".cm-content").press("ControlOrMeta+Enter");
  assert.equal(await settled(page), "verified");

  await page.locator("#help").press("Enter");
  assert.ok(await page.isVisible("#help-dialog"));
  await page.keyboard.press("Escape");
  assert.equal(await focused(page), "help");
});

visit(
  "on a phone nothing is wider than the screen, and the verdict shows with the editor",
  async ({ open }) => {
    const page = await open("#v=1&example=failing/insert.sv");
    const verdict = await page.locator("#verdict").boundingBox();
    assert.ok(verdict && verdict.y + verdict.height <= 640);
    for (const tab of ["outline", "conditions", "results"]) {
      await page.tap(`#${tab}`);
      await settled(page);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, tab);
    }
  },
  { viewport: { width: 320, height: 640 }, isMobile: true, hasTouch: true },
);

visit(
  "the theme follows the system until it is chosen, counterexample included",
  async ({ open }) => {
    const page = await open("#v=1&example=failing/insert.sv");
    const isLight = (selector: string, property: "color" | "backgroundColor"): Promise<boolean> =>
      page
        .locator(selector)
        .first()
        .evaluate((element, name) => Number(/\d+/.exec(getComputedStyle(element)[name])?.[0]) > 128, property);
    const lightness = async (): Promise<boolean[]> => [
      await isLight("body", "backgroundColor"),
      await isLight(".cm-line", "color"),
      await isLight(".sv", "color"),
    ];
    assert.deepEqual(await lightness(), [false, true, true]);
    await page.click("#theme");
    await reload(page);
    assert.deepEqual(await lightness(), [true, false, false]);
  },
  { colorScheme: "dark" },
);

visit("markup in a program or in its name stays text", async ({ open }) => {
  const markup = '<b id="injected">&amp;</b>';
  const text = `// ${markup}\nprocedure p(a, b, u : int) /* ${markup} */ ensures a<b ∧ a<u ∧ b>a {\n  assert a<b /* ${markup} */ ∧ u>a;\n}\n`;
  const page = await open(
    `#v=1&name=${encodeURIComponent(`../${markup}`)}&program=${deflateSync(text).toString("base64url")}`,
  );
  assert.deepEqual(await ownPrograms(page), ["b-id-injected-amp-b.sv"]);
  assert.equal(await programOf(page), text);
  for (const tab of ["outline", "conditions", "results"]) {
    await page.click(`#${tab}`);
    assert.equal(await settled(page), "failed");
    assert.match(await textOf(page, "#view"), /a ?< ?u/, tab);
    assert.equal(await page.locator("#injected, #view u").count(), 0, tab);
  }
  await typeAtEnd(page, markup);
  await page.click("#format");
  assert.equal(await settled(page), "error");
  assert.equal(await page.locator("#injected").count(), 0);
});
