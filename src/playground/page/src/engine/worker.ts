import { reply } from "patois-engine";
import { type Message, MOST_OUTPUT } from "./protocol.ts";

/** A message for each line of a flood would leave the page no time to hear Stop. */
const MILLISECONDS_BETWEEN_MESSAGES = 50;

let held = "";
let skipped = 0;
let sentAt = Number.NEGATIVE_INFINITY;

function send(message: Message): void {
  postMessage(message);
}

function sendOutput(): void {
  if (held !== "") {
    send({ printed: held, skipped });
    held = "";
    skipped = 0;
    sentAt = performance.now();
  }
}

function print(text: string): void {
  held += text;
  if (held.length > 2 * MOST_OUTPUT) {
    skipped += held.length - MOST_OUTPUT;
    held = held.slice(-MOST_OUTPUT);
  }
  if (performance.now() - sentAt >= MILLISECONDS_BETWEEN_MESSAGES) {
    sendOutput();
  }
}

// The engine throws to leave a script, and recording each stack would only slow it.
Error.stackTraceLimit = 0;

addEventListener("message", ({ data }: MessageEvent<string>) => {
  let last: Message;
  try {
    last = { reply: reply(data, print) };
  } catch (bug) {
    last = { breakdown: bug instanceof Error ? bug.message : String(bug) };
  }
  sendOutput();
  send(last);
});
