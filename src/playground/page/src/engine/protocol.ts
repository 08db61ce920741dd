// What the page asks of the engine, and what the Java class `Replies` answers.

export interface Script {
  dialect: string;
  code: string;
  input?: string;
  /** Modules to put first, and modules to leave out. */
  add?: string[];
  remove?: string[];
  /** Another dialect, whose modules take the place of this one's. */
  semantics?: string;
  /** The time that a run may take. */
  seconds?: number;
}

export interface Dialect {
  name: string;
  summary: string;
  grammar: string;
  modules: string[];
}

export interface Catalog {
  dialects: Dialect[];
  modules: { name: string; summary: string }[];
}

/** A stretch of the source, and something that is said of it. */
export type Piece = [from: number, to: number, text: string];

export interface Remark {
  severity: "error" | "warning";
  /** The place, with the message. */
  place: Piece;
  help: string;
  /** The replacements that together make the cure. */
  edits: Piece[];
  /** The remark as the command line prints it. */
  rendered: string;
}

export interface Markings {
  colours: Piece[];
  poetic: Piece[];
  remarks: Remark[];
  /** The dialect that the first line's comment names, or "". */
  declared: string;
}

export interface Outcome {
  type?: string;
  text?: string;
  isText?: boolean;
  stdout?: string;
  error?: string;
  message?: string;
}

export interface Snapshot {
  type: string;
  text: string;
}

/** As `patois explain --json` prints it. */
export interface Step {
  kind: "expression" | "builtin" | "operator" | "cast" | "skipped" | "omitted";
  source?: string;
  operator?: string;
  module?: string;
  name?: string;
  count?: number;
  operands?: Snapshot[];
  result?: Snapshot;
  declined?: true;
  failed?: true;
  message?: string;
  steps: Step[];
}

/** As `patois parse --format json` prints it. */
export interface SyntaxNode {
  node: string;
  span: { line: number; column: number; endLine: number; endColumn: number };
  [field: string]: unknown;
}

export interface Replies {
  catalog: Catalog;
  analyse: Markings;
  run: { outcome: Outcome; errors: Remark[] };
  explain: { outcome: Outcome; steps: Step[] };
  tree: SyntaxNode | { node?: undefined; errors: Remark[] };
}

/** What a worker sends: pieces of output, and then a reply or the news that it broke. */
export type Message =
  { printed: string; skipped: number } | { reply: string } | { breakdown: string };

/** Of a flood of output, only so many of the last characters are kept. */
export const MOST_OUTPUT = 200_000;
