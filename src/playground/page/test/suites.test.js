// Runs every bundled suite on the JavaScript build. PATOIS_SUITES names more folders of suites.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join, resolve, sep } from "node:path";
import { test } from "node:test";
import { root } from "../examples.js";
import { ask } from "./engine.js";

/** @type {Record<string, string[]>} */
const known = JSON.parse(readFileSync(new URL("../known-failures.json", import.meta.url), "utf8"));
const folders = [
  "conformance",
  ...(process.env.PATOIS_SUITES?.split(delimiter).filter(Boolean) ?? []),
];
const suites = folders.flatMap((folder) =>
  readdirSync(resolve(root, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".json"))
    .map((file) => join(folder, file).replaceAll(sep, "/"))
    .sort(),
);

test("every case passes, but for the known failures, which fail", (context) => {
  const surprises = [];
  let cases = 0;
  for (const suite of suites) {
    const { reply } = ask({ kind: "suite", text: readFileSync(resolve(root, suite), "utf8") });
    for (const { name, passed, expected, actual } of reply) {
      cases++;
      if (passed === (known[suite]?.includes(name) ?? false)) {
        const why = passed
          ? "passes, so take it off the list"
          : JSON.stringify({ expected, actual });
        surprises.push(`${suite}: ${name}: ${why}`);
      }
    }
  }
  context.diagnostic(`${cases} cases, ${Object.values(known).flat().length} known failures`);
  assert.ok(cases > 0);
  assert.ok(
    surprises.length === 0,
    [`${surprises.length} surprises`, ...surprises.slice(0, 40)].join("\n"),
  );
});

test("the manual lists each known failure", () => {
  const manual = readFileSync(join(root, "docs/playground.md"), "utf8");
  for (const [suite, names] of Object.entries(known)) {
    assert.ok(suites.includes(suite), suite);
    assert.deepEqual(
      names.filter((name) => !manual.includes(name)),
      [],
    );
  }
});
