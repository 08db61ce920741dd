import { WORD_END, WORD_START } from "./keywords.js";

/** @typedef {import("./keywords.js").Keywords} Keywords */
/** @typedef {import("./keywords.js").Rule} Rule */

const WORD = String.raw`\p{L}[\p{L}\p{M}\d_]*${WORD_END}`;
const CONSTANTS = ["TRUE", "FALSE", "NULL", "EMPTY", "MYSTERIOUS"];
const ARITHMETIC = ["PLUS", "WITH", "MINUS", "TIMES", "OVER"];
const COMPARISON = [
  "AND",
  "OR",
  "NOR",
  "NOT",
  "IS",
  "ISNT",
  "GREATER",
  "LESS",
  "HIGH",
  "LOW",
  "AS",
  "THAN",
];
const COMMENTS = { include: "#comments" };

/**
 * @param {Keywords} keywords
 * @returns {Rule}
 */
export function rockstar(keywords) {
  // A word that has a capitalised twin is soft: it can be a name too. `A` and `I` can be initials.
  const types = [...keywords.byType.keys()];
  const reserved = types.filter(
    (type) => !type.startsWith("CAP_") && !types.includes(`CAP_${type}`) && type !== "LETTER_N",
  );
  const arithmetic = [...ARITHMETIC, "OF", "BETWEEN"];
  const notPoetic = keywords.pattern(...CONSTANTS, ...arithmetic, "NOW", "LIKE", "NOT", "DIVIDED");
  const start = statementStart(keywords, reserved);
  return {
    patterns: [
      { name: "comment.line.number-sign", match: "#.*" },
      COMMENTS,
      { name: "string.quoted.double", begin: '"', end: '"' },
      { name: "string.quoted.double", begin: "“", end: "”" },
      poeticString(keywords, start),
      poeticNumber(
        String.raw`${start}(${keywords.pattern("IS")})\s+(?!${notPoetic})(?=\p{L})`,
        String.raw`(?=\.(?![\s.])|#|$)`,
      ),
      commonName(keywords),
      poeticNumber(
        String.raw`()(${keywords.pattern("LIKE", "HOLDS")})(?=\s+\p{L})`,
        String.raw`(?=(?<!\.)\.(?!\.)|["#*&<>=]|$)`,
      ),
      { name: "keyword.control", match: `${WORD_START}(?i:oo+h)${WORD_END}` },
      ...keywords.rules(
        {
          "constant.language": CONSTANTS,
          "variable.language": ["PRONOUN", "HER"],
          "variable.other": ["LETTER_N"],
          "keyword.operator.word": [...arithmetic, ...COMPARISON, "LOWER"],
        },
        "keyword.control",
      ),
      ...plainTokens(),
    ],
    repository: comments([{ include: "#parentheses" }]),
  };
}

/**
 * @param {Keywords} keywords
 * @returns {Rule}
 */
export function rockstar1(keywords) {
  const reserved = [...keywords.byType.keys()].filter((type) => !type.endsWith("USING"));
  const start = statementStart(keywords, reserved);
  const words = String.raw`\s+(?!${keywords.pattern(...CONSTANTS)})(?=\p{L})`;
  return {
    patterns: [
      { name: "comment.line.number-sign", match: String.raw`\A#!.*` },
      COMMENTS,
      { name: "string.quoted.double", begin: '"', end: '"' },
      poeticString(keywords, start),
      poeticNumber(`${start}(${keywords.pattern("IS")}|=)${words}`, "$"),
      commonName(keywords),
      poeticNumber(`()(${keywords.pattern("LIKE")})${words}`, "$"),
      ...keywords.rules(
        {
          "constant.language": CONSTANTS,
          "variable.language": ["PRONOUN"],
          "keyword.operator.word": [...ARITHMETIC, ...COMPARISON],
        },
        "keyword.control",
      ),
      ...plainTokens(),
    ],
    repository: comments([]),
  };
}

/**
 * A variable at the start of a line, as the first group. Only there does `is` assign.
 *
 * @param {Keywords} keywords
 * @param {string[]} reserved
 */
function statementStart(keywords, reserved) {
  const free = `(?!${keywords.pattern(...reserved)})${WORD}`;
  const common = String.raw`${keywords.pattern("ARTICLE")}\s+${WORD}`;
  const proper = String.raw`(?=\p{Lu})${free}(?:\.?\s+(?=\p{Lu})${free})+`;
  return String.raw`^\s*(${common}|${keywords.pattern("PRONOUN")}|${proper}|${free})\s*`;
}

/**
 * @param {Keywords} keywords
 * @param {string} start
 * @returns {Rule}
 */
function poeticString(keywords, start) {
  return {
    match: `(?:${start}(${keywords.pattern("SAY", "SAYS")})|(${keywords.pattern("SAYS")}))(.*)`,
    captures: {
      1: { name: "variable.other" },
      2: { name: "keyword.control" },
      3: { name: "keyword.control" },
      4: { name: "string.unquoted" },
    },
  };
}

/**
 * @param {string} begin with groups for a variable and a keyword
 * @param {string} end
 * @returns {Rule}
 */
function poeticNumber(begin, end) {
  return {
    begin,
    end,
    beginCaptures: { 1: { name: "variable.other" }, 2: { name: "keyword.operator.word" } },
    patterns: [
      COMMENTS,
      { name: "constant.numeric.poetic", match: String.raw`[\p{L}\p{M}'’-]+|\.\.\.` },
    ],
  };
}

/**
 * After an article, a keyword is just a word.
 *
 * @param {Keywords} keywords
 */
function commonName(keywords) {
  return { name: "variable.other", match: String.raw`${keywords.pattern("ARTICLE")}[ \t]+${WORD}` };
}

function plainTokens() {
  return [
    { name: "variable.other", match: WORD },
    { name: "constant.numeric", match: String.raw`\d*\.\d+|\d+` },
    { name: "keyword.operator", match: "[-+*/=<>&]|!=" },
  ];
}

/**
 * @param {Rule[]} inParentheses
 * @returns {Record<string, Rule>}
 */
function comments(inParentheses) {
  const name = "comment.block";
  return {
    parentheses: { name, begin: String.raw`\(`, end: String.raw`\)`, patterns: inParentheses },
    comments: {
      patterns: [
        { include: "#parentheses" },
        { name, begin: String.raw`\{`, end: String.raw`\}` },
        { name, begin: String.raw`\[`, end: String.raw`\]` },
      ],
    },
  };
}
