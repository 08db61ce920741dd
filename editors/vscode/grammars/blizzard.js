/**
 * @param {import("./keywords.js").Keywords} keywords
 * @returns {import("./keywords.js").Rule}
 */
export function blizzard(keywords) {
  return {
    patterns: [
      { name: "comment.line.double-slash", match: "//.*" },
      { name: "comment.block", begin: String.raw`/\*`, end: String.raw`\*/` },
      { name: "string.quoted.double", begin: '"', end: '"' },
      ...keywords.rules({}, "storage.type"),
      { name: "entity.name.function", match: String.raw`[A-Za-z_]\w*(?=\s*\()` },
      { name: "variable.other", match: String.raw`[A-Za-z_]\w*` },
      { name: "constant.numeric", match: String.raw`\d*\.\d+|\d+` },
      { name: "keyword.operator", match: "[-+*/=]" },
    ],
  };
}
