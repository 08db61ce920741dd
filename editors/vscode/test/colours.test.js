import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { test } from "node:test";
import { Keywords } from "../grammars/keywords.js";
import { colours, manifest } from "./colours.js";

/** @type {[string, string, Record<string, string>][]} */
const CASES = [
  [
    "betty",
    'IF (x1) println("a\\n#"); # if',
    {
      IF: "keyword.control",
      x1: "variable",
      println: "entity.name.function",
      "\\n": "constant.character",
      "#": "string",
      "# if": "comment",
    },
  ],
  [
    "betty",
    "iffy = [1..5.5] // True;",
    {
      iffy: "variable",
      1: "constant.numeric",
      5.5: "constant.numeric",
      "//": "keyword.operator",
      True: "constant.language",
    },
  ],
  [
    "blizzard",
    'int Int = /* a\nstr */ "\\" + .5; // dec',
    {
      int: "storage.type",
      Int: "variable",
      str: "comment",
      ".5": "constant.numeric",
      "// dec": "comment",
    },
  ],
  [
    "rockstar",
    "Sally Mae was a big (loud) brother\nIf Tommy is bigger than the end",
    {
      "Sally Mae": "variable",
      big: "constant.numeric",
      loud: "comment",
      brother: "constant.numeric",
      If: "keyword.control",
      bigger: "keyword.operator",
      "the end": "variable",
    },
  ],
  [
    "rockstar",
    "Joe says put (it) up\nx's nothing\nShout y isn't issue",
    {
      "put (it) up": "string",
      "'s": "keyword.operator",
      nothing: "constant.language",
      "isn't": "keyword.operator",
      issue: "variable",
    },
  ],
  [
    "rockstar",
    "(a (b)\nsay) Rock q like thunder. Shout 1, ooooh",
    {
      say: "comment",
      thunder: "constant.numeric",
      Shout: "keyword.control",
      ooooh: "keyword.control",
    },
  ],
  [
    "rockstar-1",
    "(a (b) say yeah\nx is with love",
    { say: "keyword.control", yeah: "variable", with: "constant.numeric" },
  ],
  [
    "piklib",
    '# c\nObject = Door\nB:ONCHANGED^3={@IF("A","{X^PLAY("open",$1);}");}',
    {
      "# c": "comment",
      Object: "keyword",
      Door: "entity.name.type",
      "ONCHANGED^3": "variable.other.property",
      "@IF": "keyword.control",
      PLAY: "entity.name.function",
      '"open"': "string",
      $1: "variable.parameter",
    },
  ],
  [
    "piklib",
    "!A^B(x;y);N^SET([8@2+4B+true]);",
    {
      "x;y": "comment",
      SET: "entity.name.function",
      "@": "keyword.operator",
      8: "constant.numeric",
      "4B": "variable",
      true: "constant.language",
    },
  ],
];

for (const [language, source, wanted] of CASES) {
  test(`${language}: ${JSON.stringify(source)}`, async () => {
    const { pieces, endsAtTop } = await colours(language, source);
    for (const [text, scope] of Object.entries(wanted)) {
      const found = pieces.find((piece) => piece.text === text);
      assert.ok(found?.scope.startsWith(scope), `${text} in ${JSON.stringify(pieces)}`);
    }
    assert.ok(endsAtTop);
  });
}

test("no example leaves a string or a comment open", async () => {
  let count = 0;
  for (const file of readdirSync("../../examples", { recursive: true, encoding: "utf8" })) {
    const language = manifest.contributes.languages.find((it) =>
      it.extensions?.includes(extname(file)),
    );
    if (language) {
      const source = readFileSync(`../../examples/${file}`, "utf8");
      assert.ok((await colours(language.id, source)).endsAtTop, file);
      count++;
    }
  }
  assert.ok(count > 0);
});

test("keywords are whatever the lexer rules spell", () => {
  const keywords = new Keywords(`grammar G; // X : 'no' ;
    A : 'go' 'es'? | ('is' | 'was') NOT -> pushMode(M) ; B : [a-z]+ ; C : ';' ;
    fragment NOT : 'n' ['\\u2019] 't' ;`);
  assert.deepEqual(
    [...keywords.byType],
    [["A", ["go", "goes", "isn't", "isn’t", "wasn't", "wasn’t"]]],
  );
});
