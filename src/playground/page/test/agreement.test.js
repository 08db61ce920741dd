// The suites check results. This checks the rest of what the page shows, against the JVM.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join, parse } from "node:path";
import { test } from "node:test";
import { examples, root } from "../examples.js";
import { ask } from "./engine.js";

const classPath =
  process.env.PATOIS_CLASSPATH ??
  ["target/playground-build/classes", "target/patois.jar"].join(delimiter);

/**
 * A reply with its keys in order, and without the names of characters, most of which a browser lacks.
 *
 * @param {unknown} reply
 */
function comparable(reply) {
  return JSON.stringify(reply, (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  ).replace(/(\(U\+\w+) [^)]*/g, "$1");
}

/** @param {object[]} requests */
function assertAgree(requests) {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
  const replies = execFileSync(java, ["-cp", classPath, "dev.patois.playground.Twin"], {
    cwd: root,
    input: requests.map((request) => JSON.stringify(request)).join("\n"),
    encoding: "utf8",
    maxBuffer: 1 << 28,
  }).split("\n");
  const differences = requests.flatMap((request, i) => {
    const jvm = comparable(JSON.parse(replies[i] ?? ""));
    const browser = comparable(ask(request).reply);
    if (jvm === browser) {
      return [];
    }
    const start = Math.max(0, jvm.split("").findIndex((unit, at) => unit !== browser[at]) - 80);
    const [expected, actual] = [jvm, browser].map((text) => text.slice(start, start + 200));
    return `${JSON.stringify(request)}\n  JVM:     ${expected}\n  browser: ${actual}`;
  });
  assert.ok(requests.length > 0);
  const headline = `${differences.length} of ${requests.length} differ`;
  assert.ok(differences.length === 0, [headline, ...differences.slice(0, 12)].join("\n"));
}

/** The same numbers each time, from 0 up to 1. */
function randomNumbers() {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

test("each example prints what it should", () => {
  for (const { dialect, code, input, output, title } of examples()) {
    const { reply, printed } = ask({ kind: "run", dialect, code, input });
    assert.deepEqual(reply.errors, [], title);
    assert.equal(printed, output ?? "", title);
  }
});

test("the markings of the suites' sources are the JVM's", () => {
  const folder = join(root, "conformance");
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  assertAgree(
    files
      .filter((file) => file.endsWith(".json"))
      .flatMap((file) => {
        /** @type {{dialect: string, cases: {dialect?: string, expr?: string, program?: string}[]}} */
        const suite = JSON.parse(readFileSync(join(folder, file), "utf8"));
        return suite.cases.map(({ dialect = suite.dialect, expr, program }) => ({
          kind: "analyse",
          dialect,
          code: expr ?? program,
        }));
      }),
  );
});

test("the cures in the catalogue of mistakes are the JVM's", () => {
  const folder = join(root, "src/test/resources/catalogue");
  assertAgree(
    readdirSync(folder).flatMap((file) =>
      readFileSync(join(folder, file), "utf8")
        .split("\n")
        .filter((line) => line.includes(" ¦ "))
        .flatMap((line) => {
          const code = line.slice(0, line.indexOf(" ¦ ")).replaceAll("⏎", "\n");
          return ["analyse", "run"].map((kind) => ({
            kind,
            dialect: parse(file).name,
            code,
            seconds: 10,
          }));
        }),
    ),
  );
});

test("the trees and steps of the examples are the JVM's", () => {
  assertAgree(
    examples().flatMap(({ dialect, code, input }) =>
      ["tree", "explain"].map((kind) => ({ kind, dialect, code, input })),
    ),
  );
});

test("the errors and cures of half-typed examples are the JVM's", () => {
  const random = randomNumbers();
  const slips = ["", "", "“", "\u00A0", '"', "(", "}", "\n\n", " let ", "e\u0301", "ż", "="];
  assertAgree(
    examples().flatMap(({ dialect, code }) =>
      Array.from({ length: 3 * slips.length }, (_, i) => {
        const place = Math.floor(random() * code.length);
        const slipped =
          code.slice(0, place) + slips[i % slips.length] + code.slice(place + (i % 5));
        return { kind: "analyse", dialect, code: slipped };
      }),
    ),
  );
});

test("arithmetic under every dialect's modules is the JVM's", () => {
  const random = randomNumbers();
  /** @param {number} most */
  const digits = (most) =>
    Array.from({ length: 1 + random() * most }, () => Math.floor(random() * 10)).join("");
  const operand = () => {
    const number = random() < 0.4 ? digits(20) : `${digits(12)}.${digits(18)}`;
    const signed = random() < 0.3 ? `-${number}` : number;
    return random() < 0.2 ? `"${signed}"` : `(${signed})`;
  };
  /** @type {import("../src/engine/protocol.ts").Catalog} */
  const { dialects } = ask({ kind: "catalog" }).reply;
  assertAgree(
    dialects.flatMap(({ name }) =>
      Array.from({ length: 500 }, (_, i) => {
        const code = `${operand()} ${["+", "-", "*", "/", "%", "//", "<"][i % 7]} ${operand()}`;
        return { kind: "run", dialect: "betty", semantics: name, code };
      }),
    ),
  );
});
