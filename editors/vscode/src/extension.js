import { languages, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { launch } from "./launch.js";

/** @type {LanguageClient | undefined} */
let client;

/** Starts and stops wait for one another, so that there is never a second server. */
let pending = Promise.resolve();

/** @param {import("vscode").ExtensionContext} context */
export function activate(context) {
  /** @type {{ id: string }[]} */
  const own = context.extension.packageJSON.contributes.languages;
  const start = () => inTurn(() => startIfNeeded(own));
  context.subscriptions.push(
    workspace.onDidOpenTextDocument(start),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("patois")) {
        inTurn(stop);
        start();
      }
    }),
  );
  return start();
}

export function deactivate() {
  return inTurn(stop);
}

/** @param {() => Promise<void>} work */
function inTurn(work) {
  pending = pending.then(work).catch((/** @type {unknown} */ failure) => {
    window.showErrorMessage(`Patois could not be started. Check patois.path. ${failure}`);
  });
  return pending;
}

/**
 * The server is a JVM, so it waits for the first document that it can serve.
 *
 * @param {{ id: string }[]} own
 */
async function startIfNeeded(own) {
  const settings = workspace.getConfiguration("patois");
  /** @param {string} name */
  const list = (name) => settings.get(name, /** @type {string[]} */ ([]));
  const documentSelector = [
    ...own.map(({ id }) => ({ language: id })),
    ...list("files").map((pattern) => ({ pattern })),
  ];
  if (client || !workspace.textDocuments.some((open) => languages.match(documentSelector, open))) {
    return;
  }
  const server = launch(settings.get("path", "patois"), list("plugins"), process.platform);
  client = new LanguageClient("patois", "Patois", server, {
    documentSelector,
    initializationOptions: { dialects: list("dialects") },
  });
  await client.start();
}

async function stop() {
  const last = client;
  client = undefined;
  if (last?.isRunning()) {
    await last.stop();
  }
}
