import { byId, fill } from "./dom.ts";
import type { Example } from "./draft.ts";
import type { Catalog } from "./engine/protocol.ts";

/** The build puts these in. */
declare const EXAMPLES: Example[];

/** The menus of dialects and of examples. */
export class Pickers {
  readonly #dialects = byId("dialect", HTMLSelectElement);
  readonly #examples = byId("example", HTMLSelectElement);

  constructor(
    readonly catalog: Catalog,
    onDialect: (name: string) => void,
    onExample: (example: Example) => void,
  ) {
    fill(this.#dialects, ...catalog.dialects.map(({ name }) => new Option(name, name)));
    this.#dialects.addEventListener("change", () => onDialect(this.#dialects.value));
    this.#examples.addEventListener("change", () => {
      const example = this.examplesFor(this.#dialects.value)[this.#examples.selectedIndex - 1];
      if (example) {
        onExample(example);
      }
    });
  }

  /** A dialect's own examples, and then those of the first dialect that has its grammar. */
  examplesFor(dialect: string): Example[] {
    const grammar = this.#dialect(dialect)?.grammar;
    const usual = this.catalog.dialects.find((other) => other.grammar === grammar)?.name;
    return [...new Set([dialect, usual])].flatMap((name) =>
      EXAMPLES.filter((example) => example.dialect === name),
    );
  }

  has(dialect: string): boolean {
    return this.#dialect(dialect) !== undefined;
  }

  show(dialect: string, code: string): void {
    const examples = this.examplesFor(dialect);
    this.#dialects.value = dialect;
    fill(byId("summary", HTMLParagraphElement), this.#dialect(dialect)?.summary);
    fill(this.#examples, new Option("Choose…"), ...examples.map(({ title }) => new Option(title)));
    this.#examples.selectedIndex = 1 + examples.findIndex((example) => example.code === code);
  }

  #dialect(name: string) {
    return this.catalog.dialects.find((dialect) => dialect.name === name);
  }
}
