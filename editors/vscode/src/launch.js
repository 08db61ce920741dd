/**
 * The command that starts the server.
 *
 * @param {string} program
 * @param {string[]} plugins
 * @param {string} platform as `process.platform` names it
 * @returns {{ command: string, args: string[], options: { shell: boolean } }}
 */
export function launch(program, plugins, platform) {
  const args = ["lsp", ...plugins.flatMap((jar) => ["--plugin", jar])];
  if (platform !== "win32") {
    return { command: program, args, options: { shell: false } };
  }
  // There the launcher is a batch file, which only a shell can start.
  return { command: quoted(program), args: args.map(quoted), options: { shell: true } };
}

/** @param {string} word */
function quoted(word) {
  if (/["%\r\n]/.test(word)) {
    throw new Error(`cmd.exe would not take ${word} as it is written`);
  }
  return /^[\w-]+$/.test(word) ? word : `"${word}"`;
}
