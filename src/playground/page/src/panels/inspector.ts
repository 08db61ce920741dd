import { fill, note } from "../dom.ts";
import { Engine, reasonOf } from "../engine/engine.ts";
import type { Script } from "../engine/protocol.ts";
import type { Panel } from "./panel.ts";
import type { Tabs } from "./tabs.ts";

const MILLISECONDS_AFTER_TYPING = 350;

/** Keeps the tab that is in view up to date. It has a worker of its own, so a run can go on. */
export class Inspector {
  readonly engine = new Engine();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly tabs: Tabs,
    readonly panels: Record<string, Panel>,
    readonly current: () => Script,
  ) {
    tabs.addEventListener("change", () => this.refresh());
  }

  refreshSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), MILLISECONDS_AFTER_TYPING);
  }

  async refresh(): Promise<void> {
    clearTimeout(this.#timer);
    this.engine.cancel();
    const panel = this.panels[this.tabs.current];
    if (!panel) {
      return;
    }
    panel.body.ariaBusy = "true";
    try {
      await panel.show(this.current(), this.engine);
    } catch (failure) {
      const reason = reasonOf(failure);
      if (reason === undefined) {
        return;
      }
      fill(panel.body, note(reason));
    }
    panel.body.ariaBusy = "false";
  }
}
