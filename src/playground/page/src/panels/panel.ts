import { cut, element } from "../dom.ts";
import type { Engine } from "../engine/engine.ts";
import { MOST_OUTPUT, type Outcome, type Script } from "../engine/protocol.ts";

/** A tab that works out its contents from the script, whenever it is in view and that changes. */
export interface Panel {
  readonly body: HTMLElement;
  show(script: Script, engine: Engine): Promise<void>;
}

/** Runs a script to its end. What it printed, or the start of that, is in the outcome. */
export async function outcomeOf(script: Script, engine: Engine): Promise<Outcome> {
  let stdout = "";
  let isWhole = true;
  const { outcome } = await engine.ask("run", script, (text, skipped) => {
    if (isWhole) {
      isWhole = skipped === 0 && stdout.length < MOST_OUTPUT;
      stdout += isWhole ? text : "…";
    }
  });
  return { ...outcome, stdout };
}

export function value(type: string, text: string): HTMLElement {
  const isTypeAlone = text.toLowerCase() === type.toLowerCase();
  return element(
    "span",
    "value",
    !isTypeAlone && element("span", "type", type),
    !isTypeAlone && " ",
    text,
  );
}

/** The value or the error that a run ended with, if it had one. */
export function ending(outcome: Outcome, most: number): HTMLElement | undefined {
  if (outcome.error !== undefined) {
    const message = cut(outcome.message ?? "", most);
    return element("div", "ending error", `${outcome.error} error: ${message}`);
  }
  if (outcome.type !== undefined) {
    return element("div", "ending", value(outcome.type, cut(outcome.text ?? "", most)));
  }
  return undefined;
}
