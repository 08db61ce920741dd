import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Starts the Chromium that CHROMIUM names, or else the one on the PATH. */
export function launch() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath,
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
  });
}

/**
 * @param {string} dialect
 * @param {string} code
 */
export function link(dialect, code) {
  return `#dialect=${dialect}&code=${encodeURIComponent(code)}`;
}
