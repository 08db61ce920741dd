// Runs the extension with stand-ins for VS Code and its language client.
import assert from "node:assert/strict";
import { test } from "node:test";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";
import { manifest } from "./colours.js";

test("one server starts for the first document that needs it, and again for new settings", async () => {
  /** @type {string[]} */
  const events = [];
  /** @type {Record<string, (event?: object) => unknown>} */
  const listeners = {};
  /** @type {Map<string, unknown>} */
  const settings = new Map();
  const documents = ["plaintext"];
  const stand = {
    languages: {
      /** @param {{ language?: string }[]} selector @param {string} id */
      match: (selector, id) => selector.some((it) => it.language === id),
    },
    window: { showErrorMessage: assert.fail },
    workspace: {
      textDocuments: documents,
      getConfiguration: () => ({
        /** @param {string} name @param {unknown} usual */
        get: (name, usual) => settings.get(name) ?? usual,
      }),
      onDidOpenTextDocument: (/** @type {() => unknown} */ it) =>
        Object.assign(listeners, { open: it }),
      onDidChangeConfiguration: (/** @type {() => unknown} */ it) =>
        Object.assign(listeners, { change: it }),
    },
    LanguageClient: class {
      /** @param {string} _id @param {string} _name @param {{ command: string, args: string[] }} server */
      constructor(_id, _name, server) {
        this.start = () => events.push([server.command, ...server.args].join(" "));
        this.stop = () => events.push("stop");
        this.isRunning = () => true;
      }
    },
  };
  const built = buildSync({
    entryPoints: ["src/extension.js"],
    bundle: true,
    format: "cjs",
    packages: "external",
    write: false,
  });
  const module = {
    exports:
      /** @type {{ activate: (context: object) => unknown, deactivate: () => unknown }} */ ({}),
  };
  compileFunction(built.outputFiles[0]?.text ?? "", ["module", "require"])(module, () => stand);

  await module.exports.activate({ subscriptions: [], extension: { packageJSON: manifest } });
  assert.equal(events.length, 0);
  documents.push("betty");
  listeners.open?.();
  await listeners.open?.();
  settings.set("path", "/opt/patois").set("plugins", ["a.jar"]);
  listeners.change?.({ affectsConfiguration: () => true });
  await module.exports.deactivate();
  assert.deepEqual(events, ["patois lsp", "stop", "/opt/patois lsp --plugin a.jar", "stop"]);
});
