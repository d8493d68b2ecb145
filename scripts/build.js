// Bundles the command into dist/bin and the library into dist/lib.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, sourceDigest, STAMP } from './project.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });

const common = { bundle: true, target: 'node20', platform: 'node', logLevel: 'warning' };
const workers = readdirSync('src/cli').filter((file) => file.endsWith('-worker.ts'));

// The command is CommonJS, since Node 20 can cache the bytecode of a script but not of a module.
const script = { ...common, format: 'cjs', outdir: 'dist/bin' };
await build({ ...script, entryPoints: { rkproof: 'src/cli/launch.ts' } });
writeFileSync('dist/bin/package.json', '{ "type": "commonjs" }\n');

// The command holds all that it needs, since a global install from git leaves it no packages. A module runs
// only when a command imports it, and the largest packages have files of their own, which are not read until then.
const LARGE = ['katex', 'nerdamer'];
const ownFiles = {
  name: 'own files',
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^(${LARGE.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `./${path}.js`, external: true },
    ),
};
const { metafile } = await build({
  ...script,
  entryPoints: [
    ...['main.ts', ...workers].map((file) => ({ in: `src/cli/${file}`, out: basename(file, '.ts') })),
    ...LARGE.map((name) => ({ in: name, out: name })),
  ],
  plugins: [ownFiles],
  alias: { 'string-width': './scripts/string-width.js' },
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__url' },
  banner: { js: "'use strict'; const __url = require('node:url').pathToFileURL(__filename).href;" },
  minifyWhitespace: true,
  minifySyntax: true,
  metafile: true,
});

// The command runs without its cache too, so a failure here fails no build.
spawnSync(process.execPath, ['scripts/cache-bytecode.js', 'check', 'imex-sa3', 'gauss3', 'dopri5']);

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
  format: 'esm',
  splitting: true,
  outdir: 'dist/lib',
  packages: 'external',
});

writeFileSync(STAMP, sourceDigest());
