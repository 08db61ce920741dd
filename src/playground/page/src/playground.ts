import { button, byId, cut, element, fill } from "./dom.ts";
import { type Draft, draftOf, type Example, fragmentOf, load, save } from "./draft.ts";
import { Checker } from "./editor/checker.ts";
import { Editor } from "./editor/editor.ts";
import type { Engine } from "./engine/engine.ts";
import type { Catalog } from "./engine/protocol.ts";
import { ComparePanel } from "./panels/compare.ts";
import { ExplainPanel } from "./panels/explain.ts";
import { Inspector } from "./panels/inspector.ts";
import { ModulesPanel } from "./panels/modules.ts";
import { Output } from "./panels/output.ts";
import type { Tabs } from "./panels/tabs.ts";
import { TreePanel } from "./panels/tree.ts";
import { Pickers } from "./pickers.ts";

const SECONDS_UNASKED = 10;
const SECONDS_ASKED = 60;

/** Holds the draft, and ties the parts of the page to it. */
export class Playground {
  readonly #input = byId("input", HTMLTextAreaElement);
  readonly #output: Output;
  readonly #editor: Editor;
  readonly #checker: Checker;
  readonly #pickers: Pickers;
  readonly #modules: ModulesPanel;
  readonly #inspector: Inspector;
  readonly #firstDialect: string;
  #dialect: string;
  /** What the dialect comment named when the text was last read. */
  #declared: string | undefined;
  #isOpening = false;

  constructor(catalog: Catalog, reader: Engine, tabs: Tabs) {
    const changed = () => this.#changed();
    const draft = () => this.#draft;
    this.#firstDialect = catalog.dialects[0]?.name ?? "";
    this.#dialect = this.#firstDialect;
    this.#editor = new Editor(byId("editor", HTMLDivElement), load()?.code ?? "", changed);
    this.#output = new Output(this.#editor);
    this.#checker = new Checker(reader, this.#editor, draft, (read) => this.#follow(read.declared));
    this.#pickers = new Pickers(
      catalog,
      (dialect) => this.#pickDialect(dialect),
      (example) => this.#pickExample(example),
    );
    this.#modules = new ModulesPanel(catalog, () => {
      this.#changed();
      this.#runUnasked();
    });
    this.#inspector = new Inspector(
      tabs,
      {
        explain: new ExplainPanel(),
        compare: new ComparePanel(catalog, () => this.#inspector.refresh()),
        tree: new TreePanel(this.#editor),
        modules: this.#modules,
      },
      draft,
    );
    this.#listen();
  }

  start(): void {
    const saved = load();
    if (draftOf(location.hash.slice(1))) {
      this.#openLink();
    } else if (saved) {
      this.#open(saved);
    } else {
      this.#openFirstExample(this.#firstDialect);
    }
  }

  get #draft(): Draft {
    const { add, remove } = this.#modules;
    const code = this.#editor.code;
    return { dialect: this.#dialect, code, input: this.#input.value, add, remove };
  }

  #listen(): void {
    const engines = [this.#output.engine, this.#inspector.engine];
    const run = byId("run", HTMLButtonElement);
    const stop = byId("stop", HTMLButtonElement);
    for (const engine of engines) {
      engine.addEventListener("change", () => {
        stop.ariaDisabled = String(!engines.some((each) => each.isBusy));
      });
      stop.addEventListener("click", () => engine.stop());
    }
    run.addEventListener("click", () => {
      this.#run();
      byId("results", HTMLElement).scrollIntoView({ block: "nearest" });
    });
    addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        this.#run();
      } else if (event.key === "Escape") {
        stop.click();
      }
    });
    byId("share", HTMLButtonElement).addEventListener("click", () => this.#share());
    this.#input.addEventListener("input", () => this.#changed());
    addEventListener("hashchange", () => this.#openLink());
  }

  #run(): void {
    const { tabs } = this.#inspector;
    tabs.select(tabs.current === "tree" ? "output" : tabs.current);
    this.#output.run({ ...this.#draft, seconds: SECONDS_ASKED });
  }

  /** Shows a draft without saving it, so that following a link costs no one their own text. */
  #open({ dialect, code, input, add, remove }: Draft): void {
    this.#isOpening = true;
    this.#declared = undefined;
    this.#dialect = this.#pickers.has(dialect) ? dialect : this.#dialect;
    this.#modules.open(this.#dialect, add, remove);
    this.#input.value = input;
    if (code !== this.#editor.code) {
      this.#editor.code = code;
    }
    this.#isOpening = false;
    tell();
    this.#output.clear("Press Run, or Ctrl-Enter.");
    this.#redraw();
  }

  #openAndRun(draft: Draft): void {
    this.#open(draft);
    this.#runUnasked();
  }

  #runUnasked(): void {
    this.#output.run({ ...this.#draft, seconds: SECONDS_UNASKED });
  }

  #openFirstExample(dialect: string): void {
    const { code = "", input = "" } = this.#pickers.examplesFor(dialect)[0] ?? {};
    this.#openAndRun({ dialect, code, input, add: [], remove: [] });
  }

  #openLink(): void {
    const draft = draftOf(location.hash.slice(1));
    if (!draft) {
      return;
    }
    if (draft.dialect !== "" && !this.#pickers.has(draft.dialect)) {
      this.#open(draft);
      tell(
        `The link asks for the dialect “${cut(draft.dialect, 40)}”, which is not here. Pick one.`,
      );
    } else if (draft.code === "") {
      this.#openFirstExample(draft.dialect || this.#firstDialect);
    } else {
      this.#openAndRun({ ...draft, dialect: draft.dialect || this.#firstDialect });
    }
  }

  #pickExample({ code, input }: Example): void {
    this.#openAndRun({ ...this.#draft, code, input });
    this.#changed();
  }

  /** The user's own text stays. An example gives way to one that the new dialect can read. */
  #pickDialect(dialect: string): void {
    const draft = { ...this.#draft, dialect, add: [], remove: [] };
    const isExampleOf = (name: string) =>
      this.#pickers.examplesFor(name).some((example) => example.code === draft.code);
    if (isExampleOf(this.#dialect) && !isExampleOf(dialect)) {
      this.#openFirstExample(dialect);
    } else {
      this.#openAndRun(draft);
    }
    this.#changed();
  }

  /** A dialect comment picks the dialect as it is typed or pasted. A link and the menu win. */
  #follow(declared: string): void {
    const isNew = this.#declared !== undefined && declared !== this.#declared;
    this.#declared = declared;
    if (isNew && declared !== "" && declared !== this.#dialect) {
      this.#pickDialect(declared);
    }
  }

  #changed(): void {
    if (this.#isOpening) {
      return;
    }
    const draft = this.#draft;
    // A link that stayed in the address would open its older text after a reload.
    const fragment = save(draft) ? "" : `#${fragmentOf(draft)}`;
    if (location.hash !== fragment) {
      history.replaceState(null, "", location.pathname + location.search + fragment);
    }
    this.#redraw();
  }

  #redraw(): void {
    this.#pickers.show(this.#dialect, this.#editor.code);
    this.#checker.check();
    this.#inspector.refreshSoon();
  }

  async #share(): Promise<void> {
    history.replaceState(null, "", `#${fragmentOf(this.#draft)}`);
    try {
      await navigator.clipboard.writeText(location.href);
      tell("The link is copied.", 3);
    } catch {
      tell("The browser did not let the page copy. The link is in the address bar.");
    }
  }
}

/** Shows a notice, for some seconds or until it is closed. With no text, takes it away. */
function tell(text?: string, seconds?: number): void {
  const close = () => notice.remove();
  const notice = element("p", "", text, !seconds && button("Close", close));
  fill(byId("notice", HTMLDivElement), text !== undefined && notice);
  if (seconds) {
    setTimeout(close, seconds * 1000);
  }
}
