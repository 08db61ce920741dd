import { byId, fill } from "./dom.ts";
import { Engine, reasonOf } from "./engine/engine.ts";
import { Tabs } from "./panels/tabs.ts";
import { Playground } from "./playground.ts";

const THEME = "patois-theme";

/** The page follows the system's theme until the button is pressed. */
function offerThemes(): void {
  const { style } = document.documentElement;
  try {
    style.colorScheme = localStorage.getItem(THEME) ?? "";
  } catch {
    // Without storage, the choice lasts until a reload.
  }
  byId("theme", HTMLButtonElement).addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const wanted = (style.colorScheme || system) === "dark" ? "light" : "dark";
    style.colorScheme = wanted === system ? "" : wanted;
    try {
      localStorage.setItem(THEME, style.colorScheme);
    } catch {
      // As above.
    }
  });
}

offerThemes();
// The tabs answer while the engine is still loading.
const tabs = new Tabs();
const reader = new Engine();
reader
  .ask("catalog")
  .then((catalog) => new Playground(catalog, reader, tabs).start())
  .catch((failure) => fill(byId("status", HTMLParagraphElement), reasonOf(failure)));
