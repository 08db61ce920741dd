import { byId } from "../dom.ts";

/** The row of tabs. Each is known by the start of its panel's id. */
export class Tabs extends EventTarget {
  current = "output";
  readonly #tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];

  constructor() {
    super();
    this.#tabs.forEach((tab, place) => {
      tab.addEventListener("click", () => this.select(nameOf(tab)));
      tab.addEventListener("keydown", (event) => {
        const moves = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: -1 };
        const next = new Map(Object.entries(moves)).get(event.key);
        if (next !== undefined) {
          event.preventDefault();
          const target = this.#tabs.at(next % this.#tabs.length);
          target?.focus();
          target?.click();
        }
      });
    });
  }

  select(name: string): void {
    this.current = name;
    for (const tab of this.#tabs) {
      const isChosen = nameOf(tab) === name;
      tab.setAttribute("aria-selected", String(isChosen));
      tab.tabIndex = isChosen ? 0 : -1;
      byId(`${nameOf(tab)}-panel`, HTMLDivElement).hidden = !isChosen;
    }
    this.dispatchEvent(new Event("change"));
  }
}

function nameOf(tab: HTMLElement): string {
  return tab.id.replace("-tab", "");
}
