// Remakes docs/playground.png from the built site.

import { join } from "node:path";
import { launch, pick, settled } from "./browser";
import { host } from "./host";
import { repository } from "./paths";

const browser = await launch();
const site = await host();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 776 }, colorScheme: "light" });
  await page.goto(site.url);
  await settled(page);
  await pick(page, "failing/insert.sv");
  await page.screenshot({ path: join(repository, "docs", "playground.png") });
} finally {
  await browser.close();
  site.close();
}
