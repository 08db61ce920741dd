// A harness around a tiny implementation: Blizzard's integer arithmetic, without brackets.
//   patois conformance -d blizzard --harness 'node examples/harness/harness.js'
const readline = require("node:readline");

// Splits at the last of the loosest operators.
/** @type {(text: string) => number} */
function evaluate(text) {
  const last = text.match(/^(.*\d)\s*([+-])(.*)$/) ?? text.match(/^(.*\d)\s*([*/])(.*)$/);
  if (last === null) return checked(Number(text));
  const [left, right] = [evaluate(last[1]), evaluate(last[3])];
  if (last[2] === "/") return checked(Math.trunc(left / right));
  return last[2] === "*" ? Math.imul(left, right) : (left + (last[2] === "+" ? right : -right)) | 0;
}

/** @type {(number: number) => number} */
function checked(number) {
  if (number !== (number | 0)) throw new RangeError(`${number} is not an int`);
  return number;
}

/** @type {(question: {dialect: string, expr?: string}) => object} */
function answer({ dialect, expr = "" }) {
  if (dialect !== "blizzard" || !/^-?\d+( *[-+*/] *-?\d+)*$/.test(expr)) {
    return { skip: "only Blizzard's integer arithmetic is implemented" };
  }
  try {
    return { type: "int", text: String(evaluate(expr)) };
  } catch (error) {
    // Any other exception is a bug, and should be seen as a crash.
    if (!(error instanceof RangeError)) throw error;
    return { error: "runtime", message: error.message };
  }
}

readline
  .createInterface({ input: process.stdin })
  .on("line", (line) => console.log(JSON.stringify(answer(JSON.parse(line)))));
