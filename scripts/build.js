// Bundles the command into dist/bin and the library into dist/lib.
import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, sourceDigest, STAMP } from './project.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });

const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'node20',
  platform: 'node',
  logLevel: 'warning',
};
const workers = readdirSync('src/cli').filter((file) => file.endsWith('-worker.ts'));

// The command holds all that it needs, in a chunk for each command that is loaded when it runs.
// Bundled CommonJS packages need `require`.
const { metafile } = await build({
  ...common,
  entryPoints: {
    rkproof: 'src/cli/main.ts',
    ...Object.fromEntries(workers.map((file) => [basename(file, '.ts'), `src/cli/${file}`])),
  },
  outdir: 'dist/bin',
  alias: { 'string-width': './scripts/string-width.js' },
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
});

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
);
const licences = [...bundled].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(
      (file) => `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`,
    ),
);
writeFileSync('dist/bin/LICENSES.txt', licences.join('\n\n'));

await build({
  ...common,
  entryPoints: ['src/index.ts', 'src/node.ts'],
  outdir: 'dist/lib',
  packages: 'external',
});

writeFileSync(STAMP, sourceDigest());
