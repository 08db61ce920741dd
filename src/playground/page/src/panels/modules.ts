import { byId, element, fill } from "../dom.ts";
import type { Engine } from "../engine/engine.ts";
import type { Catalog, Script, Step } from "../engine/protocol.ts";
import { excerpt } from "./differences.ts";
import { outcomeOf, type Panel } from "./panel.ts";

/** The switches, and what the script comes to with and without the changes. */
export class ModulesPanel implements Panel {
  readonly body = byId("effect", HTMLDivElement);
  /** The module that was switched on last comes first, so its rules win. */
  add: string[] = [];
  remove: string[] = [];
  readonly #lists = byId("switches", HTMLDivElement);
  readonly #filter = byId("module-filter", HTMLInputElement);
  readonly #reset = byId("reset-modules", HTMLButtonElement);
  #dialect = "";

  constructor(
    readonly catalog: Catalog,
    readonly onChange: () => void,
  ) {
    this.#filter.addEventListener("input", () => this.#applyFilter());
    this.#reset.addEventListener("click", () => {
      this.open(this.#dialect, [], []);
      this.#filter.focus();
      onChange();
    });
  }

  /** Sets the switches. A name that does not apply to the dialect is dropped. */
  open(dialect: string, add: string[], remove: string[]): void {
    const own = this.catalog.dialects.find(({ name }) => name === dialect)?.modules ?? [];
    const others = this.catalog.modules.map(({ name }) => name).filter((it) => !own.includes(it));
    this.#dialect = dialect;
    this.add = [...new Set(add)].filter((name) => others.includes(name));
    this.remove = own.filter((name) => remove.includes(name));
    fill(
      this.#lists,
      element("h3", "", `In ${dialect}, in the order that they are tried`),
      element("ul", "", ...own.map((name) => this.#switch(name, true))),
      element("h3", "", "From other dialects. One that you switch on is tried first"),
      element("ul", "", ...others.map((name) => this.#switch(name, false))),
    );
    this.#applyFilter();
    this.#showCount();
  }

  #switch(name: string, isOwn: boolean): HTMLElement {
    const box = element("input", "");
    box.type = "checkbox";
    box.value = name;
    box.defaultChecked = isOwn;
    box.checked = isOwn ? !this.remove.includes(name) : this.add.includes(name);
    box.addEventListener("change", () => {
      const key = isOwn ? "remove" : "add";
      const rest = this[key].filter((other) => other !== name);
      this[key] = box.checked === isOwn ? rest : [name, ...rest];
      this.#showCount();
      this.onChange();
    });
    const summary = this.catalog.modules.find((module) => module.name === name)?.summary;
    const words = element(
      "span",
      "",
      element("code", "", name),
      " ",
      element("small", "", summary),
    );
    return element("li", "", element("label", "", box, words));
  }

  #showCount(): void {
    const changes = this.add.length + this.remove.length;
    fill(byId("module-changes", HTMLSpanElement), changes > 0 && String(changes));
    this.#reset.disabled = changes === 0;
  }

  #applyFilter(): void {
    const wanted = this.#filter.value.trim().toLowerCase();
    for (const item of this.#lists.querySelectorAll("li")) {
      item.hidden = !item.textContent.toLowerCase().includes(wanted);
    }
  }

  async show(given: Script, engine: Engine): Promise<void> {
    const script = { ...given, seconds: 3 };
    const isChanged = this.add.length + this.remove.length > 0;
    const usual = await outcomeOf({ ...script, add: [], remove: [] }, engine);
    const changed = isChanged ? await outcomeOf(script, engine) : usual;
    const card = (title: string, outcome: typeof usual) =>
      element(
        "li",
        "card",
        element("header", "", element("h3", "", title)),
        element("div", "outcome", ...excerpt(outcome, usual)),
      );
    fill(
      this.body,
      element("ul", "cards", card(script.dialect, usual), card("With your switches", changed)),
    );
    const used = new Set(modulesOf((await engine.ask("explain", script)).steps));
    for (const box of this.#lists.querySelectorAll("input")) {
      box.parentElement?.classList.toggle("used", used.has(box.value));
    }
  }
}

function modulesOf(steps: Step[]): string[] {
  return steps.flatMap((step) => [
    ...(step.module === undefined || step.declined ? [] : [step.module]),
    ...modulesOf(step.steps),
  ]);
}
