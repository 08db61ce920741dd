// Starts the real server with the command that the extension uses.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { after, test } from "node:test";
import rpc from "vscode-jsonrpc/node.js";
import { launch } from "../src/launch.js";
import { colours, manifest } from "./colours.js";

const { command, args, options } = launch(
  process.env.PATOIS ?? resolve("../../patois"),
  [],
  process.platform,
);
const child = spawn(command, args, { ...options, stdio: ["pipe", "pipe", "inherit"] });
const server = rpc.createMessageConnection(child.stdout, child.stdin);
server.listen();
await server.sendRequest("initialize", { capabilities: {} });

after(async () => {
  await server.sendRequest("shutdown");
  await server.sendNotification("exit");
});

const KEYWORD = 14;

for (const { id, extensions } of manifest.contributes.languages) {
  test(`every keyword that the server offers in ${id} has a colour`, async () => {
    const textDocument = { uri: `file:///${id}`, languageId: id, version: 1, text: "" };
    await server.sendNotification("textDocument/didOpen", { textDocument });
    /** @type {{ label: string, kind: number }[]} */
    const items = await server.sendRequest("textDocument/completion", {
      textDocument,
      position: { line: 0, character: 0 },
    });
    const keywords = items.filter((item) => item.kind === KEYWORD && item.label.length > 1);
    assert.ok(keywords.length > 0);
    for (const { label } of keywords) {
      // One keyword is one only in front of an equals sign.
      const { pieces } = await colours(id, `${label}=`);
      assert.match(pieces[0]?.scope ?? "", /^(keyword|storage|constant|variable\.language)/, label);
    }
  });

  test(`${id} has only extensions that its dialect has`, () => {
    /** @type {{ extensions?: string[] }} */
    const dialect = JSON.parse(readFileSync(`../../dialects/${id}.json`, "utf8"));
    assert.deepEqual(
      (extensions ?? []).filter((it) => !dialect.extensions?.includes(it)),
      [],
    );
  });
}

test("a path stays one word, whatever it holds", () => {
  assert.deepEqual(launch("/a b/patois", ["$(x).jar"], "linux"), {
    command: "/a b/patois",
    args: ["lsp", "--plugin", "$(x).jar"],
    options: { shell: false },
  });
  assert.deepEqual(launch("patois", ["a & b.jar"], "win32").args, [
    "lsp",
    "--plugin",
    '"a & b.jar"',
  ]);
  assert.throws(() => launch("patois", ["%PATH%"], "win32"));
});
