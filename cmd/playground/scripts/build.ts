// Builds the site in dist/.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync, type BuildOptions } from "esbuild";
import type { Example, Site } from "../page/site";
import { dist, playground, repository } from "./paths";

const exampleFolders = {
  "": "Examples",
  "failing/": "Programs that fail",
  "tutorial/": "From the tutorial",
  "tutorial/exercises/": "Exercises",
  "tutorial/solutions/": "Solutions",
};

/** It overrides the charset that a host names, which could garble the symbols. */
const byteOrderMark = "\uFEFF";
const forWasm = { GOOS: "js", GOARCH: "wasm" };

function go(args: string[], env = {}): string {
  return execFileSync("go", args, {
    cwd: playground,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

function read(...path: string[]): string {
  return readFileSync(join(...path), "utf8");
}

/** The site's files. They are written last, so that a build that fails leaves the old site whole. */
const output = new Map<string, string | Buffer>();

/** Adds a file under a name that changes with its contents, and returns the name. */
function publish(stem: string, extension: string, contents: string | Buffer): string {
  const name = `${stem}-${createHash("sha256").update(contents).digest("hex").slice(0, 10)}.${extension}`;
  output.set(name, contents);
  return name;
}

const bundledPackages = new Set<string>();

function bundle(options: BuildOptions): string {
  const { outputFiles, metafile } = buildSync({
    ...options,
    absWorkingDir: playground,
    bundle: true,
    minify: true,
    // The first versions with light-dark().
    target: ["chrome123", "firefox120", "safari17.5"],
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (name) bundledPackages.add(name);
  }
  return outputFiles.map((file) => file.text).join("");
}

function examples(): Example[] {
  return Object.entries(exampleFolders).flatMap(([folder, group]) => {
    const from = join(repository, "examples", folder);
    const names = existsSync(from) ? readdirSync(from).filter((name) => name.endsWith(".sv")) : [];
    names.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
    return names.map((name) => ({ path: folder + name, group, text: read(from, name).replaceAll("\r\n", "\n") }));
  });
}

function publishWasm(): string {
  const built = join(playground, "built.wasm");
  go(["build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", built, "."], forWasm);
  const wasm = readFileSync(built);
  rmSync(built);
  const name = publish("setverify", "wasm", wasm);
  output.set(`${name}.gz`, gzipSync(wasm));
  return name;
}

/** Whoever hosts the site passes on all the code in it, so the site carries the licences. */
function licences(goRoot: string): string {
  const modules = go(["list", "-deps", "-f", "{{with .Module}}{{.Path}}\t{{.Dir}}{{end}}", "."], forWasm)
    .split("\n")
    .filter(Boolean);
  const packages = Array.from(bundledPackages, (name) => `${name}\t${join(playground, "node_modules", name)}`);
  const parts = [...new Set([`Go\t${goRoot}`, ...modules, ...packages])].sort().map((entry) => {
    const [name = "", folder = ""] = entry.split("\t");
    const texts = readdirSync(folder)
      .filter((file) => /^licen[cs]e/i.test(file))
      .map((file) => read(folder, file).trim());
    return `${name}\n${"=".repeat(name.length)}\n\n${texts.join("\n\n") || "See the licence that is distributed with it."}\n`;
  });
  return parts.join("\n\n");
}

const goRoot = go(["env", "GOROOT"]);
const site: Site = {
  ...(JSON.parse(go(["run", "."])) as Pick<Site, "version" | "keywords" | "fragmentStyle">),
  examples: examples(),
  wasm: publishWasm(),
  worker: publish(
    "worker",
    "js",
    read(goRoot, "lib", "wasm", "wasm_exec.js") + bundle({ entryPoints: ["page/worker.ts"] }),
  ),
};
const styles = ["base", "layout", "editor", "panel"].map((name) => read(playground, "page", "style", `${name}.css`));
const files = {
  icon: publish("icon", "svg", read(playground, "page", "icon.svg")),
  style: publish("page", "css", bundle({ stdin: { contents: styles.join("\n"), loader: "css" } })),
  script: publish(
    "page",
    "js",
    byteOrderMark + bundle({ entryPoints: ["page/main.ts"], define: { SITE: JSON.stringify(site) } }),
  ),
};
const page = read(playground, "page", "index.html").replace(
  /\{\{(\w+)\}\}/g,
  (_, name: keyof typeof files) => files[name],
);
output.set("index.html", byteOrderMark + page);
output.set("licenses.txt", licences(goRoot));

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
for (const [name, contents] of output) writeFileSync(join(dist, name), contents);
console.log(`Built ${dist}, with ${site.examples.length} programs in the picker.`);
