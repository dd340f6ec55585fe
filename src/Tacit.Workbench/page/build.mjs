// Bundles the page into the folder that the argument names, with the licence of each package that went into it.
import { build } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(folder: string) => string} */
const notice = folder => {
  /** @type {{ name: string, version: string }} */
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const licence = readdirSync(folder).find(file => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} has no licence file`);
  return `== ${name} ${version} ==\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
};

const outdir = process.argv[2];
if (!outdir) throw new Error("usage: node build.mjs FOLDER");
const { metafile } = await build({
  entryPoints: ["src/main.ts", "src/index.html", "src/icon.svg"],
  loader: { ".html": "copy", ".svg": "copy" },
  banner: { js: "/* The licences of the packages in this bundle are at /licences.txt. */" },
  bundle: true,
  minify: true,
  metafile: true,
  format: "esm",
  target: "es2023",
  outdir,
});
const packages = new Set(Object.keys(metafile.inputs).flatMap(path => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
writeFileSync(join(outdir, "licences.txt"), ["The page of Tacit's workbench contains these packages.\n", ...[...packages].sort().map(notice)].join("\n"));
