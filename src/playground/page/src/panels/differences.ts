import { type Child, cut, element } from "../dom.ts";
import type { Outcome, Step } from "../engine/protocol.ts";
import { ending } from "./panel.ts";

const LINES_SHOWN = 5;
const LONGEST_LINE = 200;

export function agree(one: Outcome, other: Outcome): boolean {
  return endAlike(one, other) && one.stdout === other.stdout;
}

/** Languages name their types differently, so a type's name alone is no difference. */
function endAlike(one: Outcome, other: Outcome): boolean {
  return one.text === other.text && one.isText === other.isText && one.error === other.error;
}

/** An outcome in brief, with what is not as in the reference marked. */
export function excerpt(outcome: Outcome, reference: Outcome): Child[] {
  const end = ending(outcome, LONGEST_LINE);
  const printed = outcome.stdout ?? "";
  return [
    printed !== "" && printedLines(printed, reference.stdout ?? ""),
    end && (endAlike(outcome, reference) ? end : element("mark", "", end)),
    !end && printed === "" && element("span", "faint", "No output"),
  ];
}

/** A few lines, from just before the first that differs. */
function printedLines(printed: string, reference: string): HTMLElement {
  const lines = printed.replace(/\n$/, "").split("\n");
  const expected = reference.split("\n");
  const start = Math.max(0, lines.findIndex((line, i) => line !== expected[i]) - 1);
  const shown = lines.slice(start, start + LINES_SHOWN).flatMap((line, i) => {
    const text = cut(line, LONGEST_LINE);
    return [line === expected[start + i] ? text : element("mark", "", text), "\n"];
  });
  return element(
    "pre",
    "",
    start > 0 && element("span", "faint", `… from line ${start + 1}\n`),
    ...shown,
    start + LINES_SHOWN < lines.length && element("span", "faint", "…"),
  );
}

/** The operators that a run applied, in order, each with the casts that it made. */
export function operatorsOf(steps: Step[]): Step[] {
  return steps.flatMap((step) => {
    if (step.kind === "operator") {
      return step.declined ? [] : [step];
    }
    return operatorsOf(step.steps);
  });
}

/** Where two runs' operators first gave different results, or -1. */
export function parting(one: Step[], other: Step[]): number {
  return one.findIndex(
    (step, i) => i < other.length && step.result?.text !== other[i]?.result?.text,
  );
}
