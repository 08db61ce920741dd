import { button, byId, count, element, fill } from "../dom.ts";
import type { Editor } from "../editor/editor.ts";
import { Engine, reasonOf } from "../engine/engine.ts";
import { MOST_OUTPUT, type Script } from "../engine/protocol.ts";
import { ending } from "./panel.ts";

/** Laying out more than this, many times a second, would make the page stutter. */
const MOST_WHILE_RUNNING = 8000;

/** Runs a script, and shows its output as it is printed. */
export class Output {
  readonly engine = new Engine();
  readonly #scroller = byId("output-panel", HTMLDivElement);
  readonly #cutNote = byId("output-cut", HTMLParagraphElement);
  readonly #text = byId("output", HTMLPreElement);
  readonly #result = byId("result", HTMLDivElement);
  readonly #status = byId("status", HTMLParagraphElement);
  #tail = "";
  #length = 0;
  #frame = 0;

  constructor(readonly editor: Editor) {}

  async run(script: Script): Promise<void> {
    this.clear("Running…");
    const startedAt = performance.now();
    try {
      const { outcome, errors } = await this.engine.ask("run", script, (text, skipped) =>
        this.#print(text, skipped),
      );
      const rendered = errors.flatMap((error) => [
        element("pre", "error", error.rendered),
        button("Show in the editor", () => this.editor.select(error)),
      ]);
      const seconds = ((performance.now() - startedAt) / 1000).toFixed(2);
      const isSilent = this.#length === 0 && outcome.type === undefined;
      this.#finish(
        errors.length > 0
          ? `Failed after ${seconds} s.`
          : `Finished in ${seconds} s${isSilent ? ", with no output" : ""}.`,
        errors.length > 0 ? rendered : [ending(outcome, MOST_OUTPUT)],
      );
    } catch (failure) {
      const reason = reasonOf(failure);
      if (reason !== undefined) {
        this.#finish(reason, []);
      }
    }
  }

  clear(status: string): void {
    this.engine.cancel();
    this.#tail = "";
    this.#length = 0;
    this.#finish(status, []);
  }

  #print(text: string, skipped: number): void {
    this.#tail = (this.#tail + text).slice(-MOST_OUTPUT);
    this.#length += skipped + text.length;
    this.#frame ||= requestAnimationFrame(() => this.#draw(MOST_WHILE_RUNNING, []));
  }

  #finish(status: string, result: (HTMLElement | undefined)[]): void {
    fill(this.#status, status);
    this.#draw(MOST_OUTPUT, result);
  }

  /** Follows the end of the output, unless the user has scrolled up from it. */
  #draw(most: number, result: (HTMLElement | undefined)[]): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { scrollHeight, scrollTop, clientHeight } = this.#scroller;
    const shown = this.#tail.slice(-most);
    const hidden = this.#length - shown.length;
    fill(this.#cutNote, hidden > 0 && `The first ${count(hidden, "character")} are not shown.`);
    fill(this.#text, shown !== "" && shown);
    fill(this.#result, ...result);
    if (scrollHeight - scrollTop - clientHeight < 40) {
      this.#scroller.scrollTop = this.#scroller.scrollHeight;
    }
  }
}
