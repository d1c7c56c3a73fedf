// `node bundle.js FOLDER` copies the pane there, with each entry joined with all that it imports.
// A browser loads one file several times as fast as a hundred modules.
import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ENTRIES = ["taskpane.js", "index.js", "pane.css"];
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
  logLevel: "error",
  plugins: [{ name: "addresses", setup: (on) => on.onLoad({ filter: /\.js$/ }, withOwnAddress) }],
});

// `connectTo` gives a new Word host with modules of its own. It knows only the Word that it is given,
// so that what one test leaves running cannot reach the next test's document.
await build({
  entryPoints: [join(source, "hosts/word/index.js")],
  outfile: join(target, "word-host.js"),
  bundle: true,
  globalName: "word",
  logLevel: "error",
  banner: { js: 'function connectTo(Office, Word, OfficeExtension) { "use strict";' },
  footer: { js: "return word.connectWord(); }" },
});
