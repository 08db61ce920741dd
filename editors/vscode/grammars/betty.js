import { WORD_START } from "./keywords.js";

/**
 * @param {import("./keywords.js").Keywords} keywords
 * @returns {import("./keywords.js").Rule}
 */
export function betty(keywords) {
  const escapes = [
    { name: "constant.character.escape", match: String.raw`\\[nt"'\\0]` },
    { name: "invalid.illegal.escape", match: String.raw`\\.` },
  ];
  return {
    patterns: [
      { name: "comment.line.number-sign", match: "#.*" },
      { name: "string.quoted.double", begin: '"', end: '"', patterns: escapes },
      { name: "string.quoted.single", begin: "'", end: "'|$", patterns: escapes },
      ...keywords.rules(
        { "constant.language": ["TRUE", "FALSE"], "storage.type": ["FUNC", "GLOBAL"] },
        "keyword.control",
      ),
      { name: "entity.name.function", match: String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*(?=\s*\()` },
      { name: "variable.other", match: String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*` },
      { name: "keyword.operator", match: String.raw`\.\.|[-+*/%^!=<>&|?:]+` },
      { name: "constant.numeric", match: String.raw`${WORD_START}(?:\d+(?:\.(?!\.)\d*)?|\.\d+)` },
    ],
  };
}
