import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import { root } from "../examples.js";

/** @type {import("../src/engine/protocol.ts").Message[]} */
let messages = [];
/** @type {(event: {data: string}) => void} */
let onMessage;

// The file that ships, with the two functions that a worker has.
const shipped = readFileSync(join(root, "target/playground/engine.js"), "utf8");
const { stackTraceLimit } = Error;
runInThisContext(`((postMessage, addEventListener) => (${shipped})())`)(
  (/** @type {(typeof messages)[number]} */ message) => messages.push(message),
  (/** @type {string} */ _, /** @type {typeof onMessage} */ listener) => {
    onMessage = listener;
  },
);
Error.stackTraceLimit = stackTraceLimit;

/**
 * The engine's reply, with what the script printed.
 *
 * @param {object} request
 */
export function ask(request) {
  messages = [];
  onMessage({ data: JSON.stringify(request) });
  const last = messages.at(-1);
  if (!last || !("reply" in last)) {
    throw new Error(`${JSON.stringify(last)} for ${JSON.stringify(request).slice(0, 300)}`);
  }
  const printed = messages.map((message) => ("printed" in message ? message.printed : "")).join("");
  return { reply: JSON.parse(last.reply), printed };
}
