import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { betty } from "./grammars/betty.js";
import { blizzard } from "./grammars/blizzard.js";
import { Keywords } from "./grammars/keywords.js";
import { piklib } from "./grammars/piklib.js";
import { rockstar, rockstar1 } from "./grammars/rockstar.js";

/** @param {string} name */
const keywords = (name) => new Keywords(readFileSync(`../../grammar/${name}.g4`, "utf8"));

const grammars = {
  rockstar: rockstar(keywords("RockstarLexer")),
  "rockstar-1": rockstar1(keywords("Rockstar1Lexer")),
  betty: betty(keywords("Betty")),
  piklib: piklib(keywords("PiklibLexer"), keywords("PiklibObjects")),
  blizzard: blizzard(keywords("Blizzard")),
};

mkdirSync("dist", { recursive: true });
for (const [language, grammar] of Object.entries(grammars)) {
  const named = { scopeName: `source.${language}`, ...grammar };
  writeFileSync(`dist/${language}.tmLanguage.json`, JSON.stringify(named, null, 2));
}
copyFileSync("../../LICENSE", "LICENSE");
await build({
  entryPoints: ["src/extension.js"],
  outfile: "dist/extension.cjs",
  bundle: true,
  platform: "node",
  external: ["vscode"],
});
