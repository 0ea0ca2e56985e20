import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import manifest from "../package.json";

void test("the extension has the version of the program", () => {
  assert.ok(readFileSync("../../internal/version/version.go", "utf8").includes(`Number = "${manifest.version}"`));
});

void test("the lock file works with any registry", () => {
  assert.doesNotMatch(readFileSync("package-lock.json", "utf8"), /"resolved":/);
});
