import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

/** @type {typeof import("../package.json")} */
export const manifest = JSON.parse(readFileSync("package.json", "utf8"));

const wasm = createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm");
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync(wasm)).then(() => oniguruma),
  async loadGrammar(scope) {
    const path = manifest.contributes.grammars.find((it) => it.scopeName === scope)?.path;
    return path ? textmate.parseRawGrammar(readFileSync(path, "utf8"), path) : null;
  },
});

/**
 * Each piece of a text that is not blank, with its innermost scope, as VS Code would find them.
 *
 * @param {string} language
 * @param {string} text
 */
export async function colours(language, text) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  if (!grammar) {
    throw new Error(`there is no grammar for ${language}`);
  }
  let state = textmate.INITIAL;
  const pieces = [];
  for (const line of text.split("\n")) {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      pieces.push({ text: line.slice(startIndex, endIndex).trim(), scope: scopes.at(-1) ?? "" });
    }
  }
  return { pieces: pieces.filter((piece) => piece.text), endsAtTop: state.depth === 1 };
}
