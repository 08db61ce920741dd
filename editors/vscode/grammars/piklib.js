const WORD_PART = String.raw`[^\s"'()\[\]{},;^+\-*@%<>=!&|]`;
const WHOLE = `(?!${WORD_PART})`;

/**
 * Quotes nest without escapes, so no rule for them outlasts its line.
 *
 * @param {import("./keywords.js").Keywords} code
 * @param {import("./keywords.js").Keywords} objects
 * @returns {import("./keywords.js").Rule}
 */
export function piklib(code, objects) {
  const number = String.raw`(?:\d+\.\d*|\.\d+)(?:[eEdD][-+]?\d+)?|\d+`;
  return {
    patterns: [
      { name: "comment.line.number-sign", match: String.raw`^\s*#.*` },
      {
        match: String.raw`^\s*(${objects.pattern("OBJECT")})\s*(=)(.*)`,
        captures: {
          1: { name: "keyword.other" },
          2: { name: "keyword.operator" },
          3: { name: "entity.name.type" },
        },
      },
      {
        match: String.raw`^\s*([^\s:=("{\[]+):([^=("{]+)(=)`,
        captures: {
          1: { name: "entity.name.type" },
          2: { name: "variable.other.property" },
          3: { name: "keyword.operator" },
        },
      },
      {
        name: "comment.block",
        begin: String.raw`(?:^|(?<=[{;]))\s*!(?![_'=])`,
        end: ";|(?=})|$",
        patterns: [{ include: "#skipped" }],
      },
      { include: "#quotedCode" },
      { name: "string.quoted.double", match: '"[^"]*"' },
      { name: "keyword.control", match: String.raw`(?:^|(?<=[{;(,]))\s*@\w+` },
      {
        match: String.raw`(\^)\s*(${WORD_PART}+)`,
        captures: { 1: { name: "punctuation.accessor" }, 2: { name: "entity.name.function" } },
      },
      ...code.rules({}, "constant.language"),
      { name: "variable.language", match: `(?i:THIS|_I_)${WHOLE}` },
      { name: "variable.parameter", match: String.raw`\$[1-9]` },
      { name: "constant.numeric", match: `(?:${number})${WHOLE}` },
      { name: "variable.other", match: String.raw`(?:(?!\$[1-9])${WORD_PART})+` },
      { name: "keyword.operator", match: "[-+*@%<>=!&|']" },
    ],
    repository: {
      quotedCode: {
        name: "meta.embedded",
        begin: String.raw`"(?=\{)`,
        end: '(?<=})"|$',
        patterns: [{ include: "$self" }],
      },
      skipped: {
        begin: String.raw`\(`,
        end: String.raw`\)|$`,
        patterns: [{ include: "#skipped" }],
      },
    },
  };
}
