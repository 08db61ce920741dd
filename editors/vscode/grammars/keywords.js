/**
 * A rule of a TextMate grammar.
 *
 * @typedef {object} Rule
 * @property {string} [name]
 * @property {string} [contentName]
 * @property {string} [match]
 * @property {string} [begin]
 * @property {string} [end]
 * @property {string} [include]
 * @property {Record<number, Rule>} [captures]
 * @property {Record<number, Rule>} [beginCaptures]
 * @property {Rule[]} [patterns]
 * @property {Record<string, Rule>} [repository]
 */

export const WORD_START = String.raw`(?<![\p{L}\p{M}\p{N}_])`;
export const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}_])`;

const PIECE = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:\\.|[^'\\])*'|\[(?:\\.|[^\]\\])*\]|\{[^}]*\}|\w+|->|\S/g;

/** The fixed words that the lexer rules of a `.g4` file match, by the names of the rules. */
export class Keywords {
  /** @type {Map<string, string[]>} */
  #bodies = new Map();

  /** @type {Map<string, string[]>} */
  byType = new Map();

  /** @param {string} grammar */
  constructor(grammar) {
    const pieces = (grammar.match(PIECE) ?? []).filter((piece) => !/^\/[/*]/.test(piece));
    this.ignoreCase = pieces.some((piece) => /^\{\s*caseInsensitive\s*=\s*true/.test(piece));
    const tokens = [];
    for (let end = pieces.indexOf(";"); end >= 0; end = pieces.indexOf(";")) {
      const rule = pieces.splice(0, end + 1);
      const head = rule.slice(0, Math.max(0, rule.indexOf(":")));
      const name = head.findLast((piece) => /^[A-Z]/.test(piece));
      if (name) {
        this.#bodies.set(name, rule.slice(head.length + 1));
        tokens.push(...(head.includes("fragment") ? [] : [name]));
      }
    }
    for (const type of tokens) {
      const all = this.#spell(type, []).map((word) =>
        this.ignoreCase ? word.toLowerCase() : word,
      );
      const words = all.filter((word) => /^['’@]?\p{L}[\p{L}'’]*$/u.test(word));
      if (words.length > 0) {
        this.byType.set(type, [...new Set(words)]);
      }
    }
  }

  /**
   * The words that a rule matches, with no repeats and no letter from a set.
   *
   * @param {string} name
   * @param {string[]} callers
   * @returns {string[]}
   */
  #spell(name, callers) {
    const body = callers.includes(name) ? undefined : this.#bodies.get(name);
    return body ? this.#alternatives([...body], [...callers, name]) : [];
  }

  /**
   * Takes pieces off the front, up to the end of a group or of the rule.
   *
   * @param {string[]} pieces
   * @param {string[]} callers
   * @returns {string[]}
   */
  #alternatives(pieces, callers) {
    const done = [];
    let current = [""];
    for (let piece = pieces.shift(); piece && !/^([);]|->)$/.test(piece); piece = pieces.shift()) {
      if (piece === "|") {
        done.push(...current);
        current = [""];
      } else {
        const next =
          piece === "(" ? this.#alternatives(pieces, callers) : this.#atom(piece, callers);
        const suffix = /^[?*+]$/.test(pieces[0] ?? "") ? pieces.shift() : "";
        const ends = suffix === "?" || suffix === "*" ? ["", ...next] : next;
        current = current.flatMap((start) => ends.map((end) => start + end));
      }
    }
    return [...done, ...current];
  }

  /**
   * @param {string} piece
   * @param {string[]} callers
   */
  #atom(piece, callers) {
    const text = piece
      .slice(1, -1)
      .replace(/\\u([0-9A-F]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      .replaceAll("\\'", "'");
    if (piece.startsWith("[")) {
      return /^['’]+$/.test(text) ? [...text] : [];
    }
    if (piece.startsWith("'")) {
      return /^[\p{L}'’@]+$/u.test(text) ? [text] : [];
    }
    return this.#spell(piece, callers);
  }

  /**
   * A pattern for the whole words of some rules. A rule that is gone fails the build.
   *
   * @param {...string} types
   */
  pattern(...types) {
    const words = types.flatMap((type) => {
      const spellings = this.byType.get(type);
      if (!spellings) {
        throw new Error(`the grammar has no keyword ${type}`);
      }
      return spellings;
    });
    const choices = words
      .sort((one, other) => other.length - one.length)
      .map((word) => (/^\p{L}/u.test(word) ? word : `|${word}`));
    const plain = choices.filter((word) => !word.startsWith("|")).join("|");
    // A word that starts with an apostrophe is glued to the one before it.
    const glued = choices.filter((word) => word.startsWith("|")).join("");
    const either = plain ? `${WORD_START}(?:${plain})${glued}` : glued.slice(1);
    return `(?${this.ignoreCase ? "i" : ""}:${either})${WORD_END}`;
  }

  /**
   * Rules that colour every keyword: some as listed, and all others with the last scope.
   *
   * @param {Record<string, string[]>} typesByScope
   * @param {string} otherwise
   * @returns {Rule[]}
   */
  rules(typesByScope, otherwise) {
    const listed = Object.values(typesByScope).flat();
    const others = [...this.byType.keys()].filter((type) => !listed.includes(type));
    return [...Object.entries(typesByScope), /** @type {const} */ ([otherwise, others])]
      .filter(([, types]) => types.length > 0)
      .map(([name, types]) => ({ name, match: this.pattern(...types) }));
  }
}
