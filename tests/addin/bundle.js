// `node bundle.js FOLDER` copies the pane there, with each entry joined with all that it imports.
// A browser loads one file several times as fast as a hundred modules.
import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ENTRIES = ["taskpane.js", "index.js", "pane.css", "hosts/word/index.js"];
const source = fileURLToPath(new URL("../../addin", import.meta.url));
const [target] = process.argv.slice(2);

/** Each module keeps its own address, from which it finds its stylesheet. */
function withOwnAddress({ path }) {
  const address = JSON.stringify(`/${relative(source, path).replaceAll("\\", "/")}`);
  const text = readFileSync(path, "utf8");
  return { contents: text.replaceAll("import.meta.url", `(location.origin + ${address})`) };
}

cpSync(source, target, { recursive: true });
await build({
  entryPoints: ENTRIES.map((entry) => join(source, entry)),
  outdir: target,
  bundle: true,
  format: "esm",
  keepNames: true,
  logLevel: "error",
  plugins: [{ name: "addresses", setup: (on) => on.onLoad({ filter: /\.js$/ }, withOwnAddress) }],
});
