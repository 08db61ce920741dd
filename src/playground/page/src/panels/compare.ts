import { byId, element, fill } from "../dom.ts";
import type { Engine } from "../engine/engine.ts";
import type { Catalog, Outcome, Script, Step } from "../engine/protocol.ts";
import { agree, excerpt, operatorsOf, parting } from "./differences.ts";
import { stepRow } from "./explain.ts";
import { ending, outcomeOf, type Panel } from "./panel.ts";

const SECONDS_EACH = 2;

/** One dialect's part of the comparison. */
class Card {
  readonly #verdict = element("span", "verdict", "…");
  readonly #outcome = element("div", "outcome");
  readonly #why = element("div", "why");
  readonly element: HTMLElement;

  constructor(
    title: string,
    readonly script: Script,
  ) {
    const heading = element("header", "", element("h3", "", title), this.#verdict);
    this.element = element("li", "card", heading, this.#outcome, this.#why);
  }

  judge(verdict: "chosen" | "same" | "differs", outcome: Outcome, reference: Outcome): void {
    this.element.classList.add(verdict);
    fill(this.#verdict, verdict);
    fill(this.#outcome, ...excerpt(outcome, reference));
  }

  get differs(): boolean {
    return this.element.classList.contains("differs");
  }

  blame(step: Step | undefined): void {
    if (step) {
      const casts = step.steps.filter((inner) => inner.kind === "cast" && !inner.declined);
      const unrepeated = casts.map((cast) =>
        cast.module === step.module ? { ...cast, module: undefined } : cast,
      );
      fill(this.#why, ...[...unrepeated, step].map(stepRow));
    }
  }
}

export class ComparePanel implements Panel {
  readonly body = byId("cards", HTMLDivElement);
  readonly #ownGrammars = byId("own-grammars", HTMLInputElement);

  constructor(
    readonly catalog: Catalog,
    onChange: () => void,
  ) {
    this.#ownGrammars.addEventListener("change", onChange);
  }

  async show(given: Script, engine: Engine): Promise<void> {
    const script = { ...given, seconds: SECONDS_EACH };
    const reference = await outcomeOf(script, engine);
    if (reference.error === "syntax" && !this.#ownGrammars.checked) {
      fill(this.body, ending(reference, 500));
      return;
    }
    const isChanged = Boolean(script.add?.length || script.remove?.length);
    const chosen = new Card(script.dialect + (isChanged ? ", changed" : ""), script);
    chosen.judge("chosen", reference, reference);
    const others = this.catalog.dialects
      .filter(({ name }) => isChanged || name !== script.dialect)
      .map(({ name }) => new Card(name, this.#under(name, script)));
    fill(this.body, element("ul", "cards", ...[chosen, ...others].map((card) => card.element)));

    const ran: Card[] = [];
    for (const card of others) {
      const outcome = await outcomeOf(card.script, engine);
      card.judge(agree(outcome, reference) ? "same" : "differs", outcome, reference);
      if (outcome.error !== "limit" && outcome.error !== "syntax") {
        ran.push(card);
      }
    }
    if (ran.some((card) => card.differs)) {
      await blame(chosen, ran, engine);
    }
  }

  #under(dialect: string, script: Script): Script {
    const plain = { ...script, add: [], remove: [] };
    return this.#ownGrammars.checked ? { ...plain, dialect } : { ...plain, semantics: dialect };
  }
}

/**
 * Shows on each card the first operator that gave another result than in the chosen dialect. Cards
 * that agree show their own rule at the earliest such place.
 */
async function blame(chosen: Card, others: Card[], engine: Engine): Promise<void> {
  const operators = async (card: Card) =>
    operatorsOf((await engine.ask("explain", card.script)).steps);
  const usual = await operators(chosen);
  let earliest = usual.length;
  for (const card of others.filter((each) => each.differs)) {
    const own = await operators(card);
    const place = parting(own, usual);
    card.blame(own[place]);
    earliest = place < 0 ? earliest : Math.min(earliest, place);
  }
  if (earliest < usual.length) {
    chosen.blame(usual[earliest]);
    for (const card of others.filter((each) => !each.differs)) {
      card.blame((await operators(card))[earliest]);
    }
  }
}
