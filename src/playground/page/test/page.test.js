// Drives the page in Chromium, as `patois playground` serves it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../examples.js";
import { launch, link } from "./browser.js";
import { ask } from "./engine.js";

/** @typedef {import("playwright-core").Page} Page */

const ENDLESS = 'func main() { println("started"); println("looping"); while (true) {} }';

/** @type {import("playwright-core").Browser} */
let browser;
/** @type {import("node:child_process").ChildProcessWithoutNullStreams} */
let server;
let address = "";

before(async () => {
  server = spawn(join(root, "patois"), ["playground", "--port", "0"]);
  server.stderr.pipe(process.stderr);
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  address = String(line).trim();
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  browser = await launch();
});

after(async () => {
  server.kill();
  await browser?.close();
});

/**
 * A test in a new profile. It also fails if the page throws, or loads anything from elsewhere.
 *
 * @param {string} name
 * @param {string} fragment
 * @param {(page: Page) => Promise<unknown>} steps
 */
function visit(name, fragment, steps) {
  test(name, async () => {
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
    });
    context.setDefaultTimeout(40_000);
    /** @type {string[]} */
    const mishaps = [];
    const page = await context.newPage();
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("console", (message) => mishaps.push(message.text()));
    page.on("dialog", (dialog) => mishaps.push(dialog.message()));
    context.on("request", (request) => {
      if (!request.url().startsWith(address) && /^https?:/.test(request.url())) {
        mishaps.push(request.url());
      }
    });
    try {
      await page.goto(address + fragment);
      await steps(page);
      assert.deepEqual(mishaps, []);
    } finally {
      await context.close();
    }
  });
}

/**
 * Waits for an element that holds some text.
 *
 * @param {Page} page
 * @param {string} selector
 * @param {string | RegExp} hasText
 */
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

/**
 * @param {Page} page
 * @param {string} text
 */
async function type(page, text) {
  await page.locator(".cm-content").press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

visit("a link runs in each dialect", "", async (page) => {
  /** @type {import("../src/engine/protocol.ts").Catalog} */
  const { dialects } = ask({ kind: "catalog" }).reply;
  for (const [i, { name }] of dialects.entries()) {
    const isPiklib = name.startsWith("piklib");
    const code = isPiklib ? `[${i}+"30"]` : `${i} + "30"`;
    await page.goto(address + link(name, code));
    await shows(page, "#result", new RegExp(` ${isPiklib ? i + 30 : `${i}30`}$`));
    assert.equal(await page.inputValue("#dialect"), name);
  }
});

visit(
  "an example reads its input, and Ctrl-Enter runs it again",
  "#dialect=betty",
  async (page) => {
    await shows(page, "#status", "Finished");
    await page.selectOption("#example", "rpn.betty");
    await page.fill("#input", "600 7 *");
    await page.press(".cm-content", "Control+Enter");
    await shows(page, "#output", "4200");
    assert.equal(await page.inputValue("#example"), "rpn.betty");
  },
);

visit("the editor colours, and gives poetic numbers' values", "", async (page) => {
  await type(page, "Tommy was a lovestruck ladykiller\nShout Tommy");
  await shows(page, ".poetic", "= 100");
  await shows(page, ".role-keyword", "Shout");
});

visit("an error has a cure", link("betty", "func main() {\n  print(1)\n}"), async (page) => {
  await shows(page, "#result", "syntax error");
  await shows(page, "#problems .help", ";");
  await page.getByRole("button", { name: "Fix" }).click();
  await shows(page, ".cm-line", "print(1);");
  await page.locator("#problems li").waitFor({ state: "detached" });
});

visit("a dialect comment picks the dialect", "", async (page) => {
  await shows(page, ".role-keyword", "takes");
  await type(page, '(dialect: rockstar-starship)\nSay "hello"');
  await shows(page, "#output", "hello");
  assert.equal(await page.inputValue("#dialect"), "rockstar-starship");
});

visit("Explain shows steps that fold", link("piklib", '[2+"3"]'), async (page) => {
  await page.getByRole("tab", { name: "Explain" }).click();
  const cast = page.locator("#steps .row", { hasText: 'cast STRING "3" → INTEGER 3' });
  await cast.waitFor();
  await page.locator("#steps summary").first().press("Enter");
  await cast.waitFor({ state: "hidden" });
});

visit("Compare marks what differs, and says why", link("betty", '2 + "3"'), async (page) => {
  await page.getByRole("tab", { name: "Compare" }).click();
  await shows(page, ".card.differs mark", "INTEGER 5");
  await shows(page, ".card.differs .module", "left-operand-cast");
  await shows(page, ".card.same", /^blizzard.*str 23.*string-concatenation/);
  assert.equal(await page.locator(".card").count(), await page.locator("#dialect option").count());
});

visit(
  "Compare gives each dialect the input",
  `${link("betty", "input()")}&input=hi`,
  async (page) => {
    await page.getByRole("tab", { name: "Compare" }).click();
    await shows(page, ".card.same", /^blizzard.*str hi/);
  },
);

visit("Tree marks a node's source", link("betty", '"😀" + 2 * 3'), async (page) => {
  await page.getByRole("tab", { name: "Tree" }).click();
  await page.locator("#nodes .row", { hasText: "operand: Chain" }).hover();
  await page.locator(".pointed").first().waitFor();
  assert.equal((await page.locator(".pointed").allTextContents()).join(""), "2 * 3");
});

visit(
  "Modules change the result, and Share carries them",
  link("blizzard", "7 / 2"),
  async (page) => {
    await page.getByRole("tab", { name: "Modules" }).click();
    await shows(page, "#switches .used", "int32-arithmetic");
    await page.getByLabel("int32-arithmetic").uncheck();
    await shows(page, "#effect mark", "3.5");
    await page.getByRole("button", { name: "Share" }).click();
    await shows(page, "#notice p", "copied");
    const shared = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(shared, `${address}${link("blizzard", "7 / 2")}&remove=int32-arithmetic`);
    await page.goto("about:blank");
    await page.goto(shared);
    await shows(page, "#result", "3.5");
  },
);

visit("output streams, and Stop ends an endless loop", link("betty", "1"), async (page) => {
  await type(page, ENDLESS);
  await page.getByRole("button", { name: "Run" }).click();
  await shows(page, "#output", "looping");
  await page.getByRole("button", { name: "Stop" }).click();
  await shows(page, "#status", "Stopped.");
  await type(page, "6 * 7");
  await page.keyboard.press("Control+Enter");
  await shows(page, "#result", "42");
});

visit("a link's flood stops by itself", link("rockstar", 'While true\nSay "on"'), async (page) => {
  await shows(page, "#result", "limit error");
  await shows(page, "#output-cut", "not shown");
  assert.ok((await page.innerText("#output")).length <= 200_000);
});

visit("a full stack and a huge value are limit errors", "", async (page) => {
  await page.goto(address + link("betty", "func main() { main(); }"));
  await shows(page, "#result", /limit error.*stack/);
  await page.goto(address + link("betty", 'func main() { s = "ab"; while (true) s += s; }'));
  await shows(page, "#result", /limit error.*at most/);
});

const HTML = "<img src=x onerror=alert(1)><b>bold</b>";

visit("HTML stays text", link("betty", `println("${HTML}"); "${HTML}" * [];`), async (page) => {
  await shows(page, "#output", HTML);
  await shows(page, "#result .error", HTML);
  for (const name of ["Explain", "Compare", "Tree", "Modules"]) {
    await page.getByRole("tab", { name }).click();
    await shows(page, `#${name.toLowerCase()}-panel`, HTML);
  }
  await page.goto(address + link(encodeURIComponent("<b>x</b>"), "1"));
  await shows(page, "#notice p", "<b>x</b>");
  assert.equal(await page.locator("main img, b").count(), 0);
});

visit("a reload or a link loses no text", link("betty", "1"), async (page) => {
  await type(page, '"mine" + 1');
  await page.fill("#input", "my input");
  await page.reload();
  await shows(page, ".cm-content", '"mine" + 1');
  assert.equal(await page.inputValue("#input"), "my input");
  await page.goto(address + link("blizzard", "40 + 2"));
  await shows(page, "#result", "42");
  await page.goto(address);
  await shows(page, ".cm-content", '"mine" + 1');
  assert.equal(await page.inputValue("#dialect"), "betty");
});

visit("a link may be form-encoded, or cut short", "#dialect=betty&code=1+%2B+2", async (page) => {
  await shows(page, "#result", "number 3");
  await page.goto(`${address}#dialect=betty&code=4%20+%201%2`);
  await shows(page, "#result", "number 5");
});

visit("the keyboard reaches the tabs from the editor", link("betty", "1 + 1"), async (page) => {
  await page.locator(".cm-content").focus();
  for (const key of ["Tab", "Tab", "ArrowRight"]) {
    await page.keyboard.press(key);
  }
  await shows(page, "#steps", "double-arithmetic");
});

visit("every tab fits a phone", "#dialect=betty", async (page) => {
  await page.setViewportSize({ width: 340, height: 640 });
  for (const name of ["explain", "compare", "tree", "modules"]) {
    await page.click(`#${name}-tab`);
    await page.locator(`#${name}-panel [aria-busy=false]`).waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340, name);
  }
});

visit("the theme follows the system, and then the button", "", async (page) => {
  const colour = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await colour();
  await page.emulateMedia({ colorScheme: "dark" });
  assert.notEqual(await colour(), light);
  await page.click("#theme");
  await page.reload();
  assert.equal(await colour(), light);
});

visit("the page also opens straight from the disk", "", async (page) => {
  await page.goto(pathToFileURL(join(root, "target/playground/index.html")) + link("betty", "6*7"));
  await shows(page, "#result", "42");
});
