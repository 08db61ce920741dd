import { button, byId, count, cut, element, fill } from "../dom.ts";
import { type Engine, reasonOf } from "../engine/engine.ts";
import type { Markings, Remark, Script } from "../engine/protocol.ts";
import type { Editor } from "./editor.ts";

const MOST_LISTED = 20;

/** Has the engine read the text after each change, and shows what it found. */
export class Checker {
  readonly #list = byId("problems", HTMLUListElement);

  constructor(
    readonly engine: Engine,
    readonly editor: Editor,
    readonly current: () => Script,
    readonly onRead: (markings: Markings) => void,
  ) {}

  /** A reading in progress is left to end, as its worker is warm. The next starts then. */
  async check(): Promise<void> {
    if (this.engine.isBusy) {
      return;
    }
    const script = this.current();
    const markings = await this.engine.ask("analyse", script).catch((failure) => {
      fill(this.#list, element("li", "error", reasonOf(failure)));
    });
    const { code, dialect } = this.current();
    if (code !== script.code || dialect !== script.dialect) {
      await this.check();
    } else if (markings) {
      this.editor.draw(markings);
      this.#listRemarks(markings.remarks);
      this.onRead(markings);
    }
  }

  #listRemarks(remarks: Remark[]): void {
    const more = remarks.length - MOST_LISTED;
    fill(
      this.#list,
      ...remarks.slice(0, MOST_LISTED).map((remark) => this.#item(remark)),
      more > 0 && element("li", "", `and ${count(more, "more problem")}`),
    );
  }

  #item(remark: Remark): HTMLElement {
    return element(
      "li",
      remark.severity,
      button(`Line ${this.editor.lineOf(remark)}`, () => this.editor.select(remark), "link"),
      element(
        "span",
        "message",
        cut(remark.place[2], 500),
        remark.help !== "" && element("span", "help", cut(remark.help, 500)),
      ),
      remark.edits.length > 0 && button("Fix", () => this.editor.cure(remark)),
    );
  }
}
