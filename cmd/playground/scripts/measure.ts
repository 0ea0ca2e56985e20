// Prints, for cmd/benchmark, how many milliseconds each of some edits to insert.sv
// took to get its verdict in the loaded page: node --import tsx scripts/measure.ts RUNS

import { example, launch, settled } from "./browser";
import { host } from "./host";

/** Runs in the page. The clock stops after the frame that shows the verdict. */
function timeEdit(text: string): Promise<number> {
  return new Promise((resolve, reject) => {
    const verdict = document.querySelector<HTMLElement>("#verdict");
    const content = document.querySelector(".cm-content");
    if (!verdict || !content) throw new Error("this is not the playground");
    const observer = new MutationObserver(() => {
      if (verdict.dataset.state === "busy") return;
      observer.disconnect();
      if (verdict.dataset.state !== "verified") reject(new Error(`the verdict was ${verdict.textContent}`));
      requestAnimationFrame(() =>
        setTimeout(() => {
          resolve(performance.now() - start);
        }),
      );
    });
    observer.observe(verdict, { attributes: true });
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    const start = performance.now();
    content.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
}

const browser = await launch();
const site = await host();
try {
  const page = await browser.newPage();
  await page.goto(site.url);
  await settled(page);
  const times: number[] = [];
  for (let run = 0; run < Number(process.argv[2] ?? 5); run++) {
    await page.locator(".cm-content").press("ControlOrMeta+a");
    // With a new name for a variable, nothing that was proved before applies.
    times.push(await page.evaluate(timeEdit, example("insert.sv").replaceAll(/\bsize\b/g, `size${run}`)));
  }
  console.log(JSON.stringify(times));
} finally {
  await browser.close();
  site.close();
}
