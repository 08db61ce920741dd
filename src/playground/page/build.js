// Writes target/playground, from this folder and the engine that TeaVM has translated.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { examples, root } from "./examples.js";

const MOST_GZIPPED_BYTES = 1_000_000;

const here = join(root, "src/playground/page");
const site = join(root, "target/playground");

rmSync(site, { recursive: true, force: true });
cpSync(join(here, "static"), site, { recursive: true });

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "error",
};
await build({
  ...common,
  entryPoints: { page: "src/main.ts", style: "src/style.css" },
  outdir: site,
  define: { EXAMPLES: JSON.stringify(examples().map(({ output, ...example }) => example)) },
});
// Workers are made from this function's text, so Stop needs no download and file:// works.
await build({
  ...common,
  entryPoints: ["src/engine/worker.ts"],
  outfile: join(site, "engine.js"),
  alias: { "patois-engine": join(root, "target/playground-build/engine.js") },
  banner: { js: "function patoisWorker(){" },
  footer: { js: "}" },
});
writeFileSync(join(site, "licences.txt"), licences());

const size = readdirSync(site)
  .map((file) => gzipSync(readFileSync(join(site, file))).length)
  .reduce((sum, bytes) => sum + bytes);
console.log(`target/playground is ${Math.round(size / 1000)} KB gzipped`);
if (size > MOST_GZIPPED_BYTES) {
  console.error(`That is over the limit of ${MOST_GZIPPED_BYTES / 1000} KB.`);
  process.exit(1);
}

/** The notices of all that the page holds. */
function licences() {
  /** @type {{packages: Record<string, {dev?: boolean}>}} */
  const lock = JSON.parse(readFileSync(join(here, "package-lock.json"), "utf8"));
  const libraries = Object.entries(lock.packages)
    .filter(([folder, about]) => folder !== "" && !about.dev)
    .map(([folder]) => {
      const text = readFileSync(join(here, folder, "LICENSE"), "utf8");
      return `${folder.replace("node_modules/", "")}\n\n${text}`;
    });
  return [
    `Patois\n\n${readFileSync(join(root, "LICENSE"), "utf8")}`,
    "engine.js also holds the ANTLR runtime (BSD 3-Clause, The ANTLR Project), and parts of\n" +
      "Jackson and of TeaVM's class library (both Apache License 2.0).\n",
    ...libraries,
  ].join("\n-----\n\n");
}
