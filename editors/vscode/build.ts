// Bundles the extension into dist/, with the licences of all that is in the bundle.
import { build } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

function licenceOf(name: string, folder: string): string {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file === undefined) throw new Error(`${name} has no licence file`);
  return `== ${name} ==\n\n${readFileSync(join(folder, file), "utf8")}`;
}

async function main(): Promise<void> {
  const { metafile } = await build({
    entryPoints: ["src/extension.ts"],
    outfile: "dist/extension.js",
    bundle: true,
    minify: true,
    platform: "node",
    target: "node20",
    external: ["vscode"],
    metafile: true,
  });
  const licences = new Set([licenceOf("setverify", "../..")]);
  for (const input of Object.keys(metafile.inputs).sort()) {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
    if (folder !== undefined && name !== undefined) licences.add(licenceOf(name, folder));
  }
  writeFileSync("dist/LICENSES.txt", [...licences].join("\n\n"));
}

void main();
