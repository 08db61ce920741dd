// JavaScript's half of .ci/javascript. Parses each source that BareParses.java recorded, and fails
// if the two targets differ, or if a grammar rejects a valid source that is no listed corner.
import { readFileSync } from 'node:fs';
import antlr4 from 'antlr4';

const readJson = (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), 'utf8'));

function describeToken(token) {
  return `${token.type} on ${token.channel} at ${token.line}:${token.column} ${token.text}`;
}

function describeTree(root) {
  const nodes = [];
  for (const pending = [root]; pending.length > 0; ) {
    const node = pending.pop();
    const children = node.children ?? [];
    nodes.push(
      node.symbol ? `token ${node.symbol.tokenIndex}` : `${node.constructor.name} of ${children.length}`,
    );
    [...children].reverse().forEach((child) => pending.push(child));
  }
  return nodes;
}

async function parse({ grammar, rule, text }) {
  const { default: Lexer } = await import(`./generated/${grammar}Lexer.js`);
  const { default: Parser } = await import(`./generated/${grammar}Parser.js`);
  const tokens = new antlr4.CommonTokenStream(new Lexer(antlr4.CharStreams.fromString(text)));
  tokens.fill();
  const parser = new Parser(tokens);
  parser.removeErrorListeners();
  parser._interp.predictionMode = antlr4.atn.PredictionMode.SLL;
  const tree = describeTree(parser[rule]());
  return { tokens: tokens.tokens.map(describeToken), tree, errors: parser.syntaxErrorsCount };
}

function firstDifference(java, javascript) {
  for (const part of ['tokens', 'tree']) {
    for (let i = 0; i < Math.max(java[part].length, javascript[part].length); i++) {
      if (java[part][i] !== javascript[part][i]) {
        return `${part}[${i}] is "${java[part][i]}" in Java but "${javascript[part][i]}" in JavaScript`;
      }
    }
  }
  return java.errors === javascript.errors
    ? null
    : `Java counts ${java.errors} errors but JavaScript ${javascript.errors}`;
}

const results = readJson('java.json');
const corners = readJson('corners.json');
const page = readFileSync(process.argv[2], 'utf8');
const problems = results.length === 0 ? ['there are no sources'] : [];
const rejected = new Set();
for (const java of results) {
  const difference = firstDifference(java, await parse(java.sample));
  if (difference) {
    problems.push(`${java.sample.name}: ${difference}`);
  }
  if (java.sample.valid && java.errors > 0) {
    rejected.add(java.sample.name);
  }
}

const listed = new Set(Object.values(corners).flat());
for (const name of [...rejected].filter((each) => !listed.has(each))) {
  problems.push(`${name}: Patois accepts this, but the bare grammar does not`);
}
for (const name of [...listed].filter((each) => !rejected.has(each))) {
  problems.push(`${name}: corners.json lists this, but it is no valid source that a grammar rejects`);
}
for (const corner of Object.keys(corners).filter((each) => !page.includes(`| ${each} |`))) {
  problems.push(`${process.argv[2]} has no row for the corner "${corner}"`);
}

problems.forEach((problem) => console.error(problem));
const valid = results.filter((java) => java.sample.valid).length;
console.log(
  `${results.length} sources compared; of ${valid} valid ones the bare grammars reject ${rejected.size};`,
  `${problems.length} problems`,
);
process.exitCode = problems.length === 0 ? 0 : 1;
