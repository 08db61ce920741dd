import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * Each program in `examples/DIALECT` that has its output beside it, and then some expressions.
 *
 * @returns {(import("./src/draft.ts").Example & {output?: string})[]}
 */
export function examples() {
  const dialects = readdirSync(join(root, "dialects")).map((file) => parse(file).name);
  const programs = dialects.sort().flatMap((dialect) => {
    const folder = join(root, "examples", dialect);
    return (existsSync(folder) ? readdirSync(folder).sort() : []).flatMap((file) => {
      const { name, ext } = parse(file);
      const stem = join(folder, name);
      if (["", ".in", ".out"].includes(ext) || !existsSync(`${stem}.out`)) {
        return [];
      }
      const input = existsSync(`${stem}.in`) ? read(`${stem}.in`) : "";
      return { dialect, title: file, code: read(stem + ext), input, output: read(`${stem}.out`) };
    });
  });
  /** @type {Record<string, string[]>} */
  const listed = JSON.parse(read(join(root, "src/playground/page/expressions.json")));
  const expressions = Object.entries(listed).flatMap(([dialect, sources]) =>
    sources.map((code) => ({ dialect, title: code, code, input: "" })),
  );
  return [...programs, ...expressions];
}
