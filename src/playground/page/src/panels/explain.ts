import { byId, type Child, count, element, fill, note } from "../dom.ts";
import type { Engine } from "../engine/engine.ts";
import type { Script, Step } from "../engine/protocol.ts";
import { foldingTree } from "./folding.ts";
import { ending, type Panel, value } from "./panel.ts";

export class ExplainPanel implements Panel {
  readonly body = byId("steps", HTMLDivElement);

  async show(script: Script, engine: Engine): Promise<void> {
    const { outcome, steps } = await engine.ask("explain", { ...script, seconds: 5 });
    fill(
      this.body,
      ending(outcome, 500),
      steps.length > 0
        ? foldingTree(steps, (step) => step.steps, stepRow)
        : note("Nothing was evaluated."),
    );
  }
}

/** One step: what was done, what came of it, and whose rule it was. */
export function stepRow(step: Step): HTMLElement {
  const owner = step.name === undefined ? step.module : `built-in ${step.name}`;
  return element(
    "span",
    "row",
    ...subject(step),
    ...result(step),
    " ",
    owner !== undefined && element("span", "module", owner),
  );
}

function subject(step: Step): Child[] {
  const [left, right] = (step.operands ?? []).map(({ type, text }) => value(type, text));
  const action = element("span", "role-operator", step.operator ?? step.kind);
  switch (step.kind) {
    case "operator":
    case "cast":
      return right ? [left, " ", action, " ", right] : [action, " ", left];
    case "skipped":
      return [element("span", "faint", `${step.source} is skipped by the short circuit`)];
    case "omitted":
      return [element("span", "faint", `… ${count(step.count ?? 0, "more step")}`)];
    default:
      return [element("span", "source", step.source)];
  }
}

function result(step: Step): Child[] {
  const arrow = element("span", "faint", " → ");
  if (step.failed) {
    return [arrow, element("span", "error", step.message ? `error: ${step.message}` : "error")];
  }
  if (step.declined) {
    return [arrow, element("span", "faint", "left to the next rule")];
  }
  return step.result ? [arrow, value(step.result.type, step.result.text)] : [];
}
