// Bundles the command and the page into dist/bin, and the library into dist/lib.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { builtPage } from './build-page.js';
import { licencesOf } from './licences.js';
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
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const PARSERS = [...Object.keys(dependencies).filter((name) => name.includes('lezer')), '@lezer/lr'];
const LARGE = ['katex', 'nerdamer', ...PARSERS];
const ownFile = (name) => name.replace(/^@/, '').replace('/', '-');
const ownFiles = {
  name: 'own files',
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^(${LARGE.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `./${ownFile(path)}.js`, external: true },
    ),
};
// The table of formats imports every reader, since the library reads synchronously. Here each waits for its first use.
const lazyReaders = {
  name: 'lazy readers',
  setup: ({ onLoad }) =>
    onLoad({ filter: /formats[/\\]formats\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(
        /^import \* as (\w+) from (.*);$/gm,
        'const $1 = new Proxy({}, { get: (_, name) => require($2)[name] });',
      ),
    })),
};
const { metafile } = await build({
  ...script,
  entryPoints: [
    ...['main.ts', ...workers].map((file) => ({ in: `src/cli/${file}`, out: basename(file, '.ts') })),
    ...LARGE.map((name) => ({ in: name, out: ownFile(name) })),
  ],
  plugins: [ownFiles, lazyReaders],
  // yaml's build for Node asks the environment at every token whether to log it, which is slow and could spoil our output.
  alias: { 'string-width': './scripts/string-width.js', yaml: './node_modules/yaml/browser/index.js' },
  supported: { 'dynamic-import': false, 'template-literal': false },
  define: { 'import.meta.url': '__url' },
  banner: { js: "'use strict'; const __url = require('node:url').pathToFileURL(__filename).href;" },
  minify: true,
  metafile: true,
});

// ASCII is read fastest. With templates lowered, esbuild has escaped all else but what stands in regular expressions.
const escaped = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(
  'dist/bin/main.js',
  readFileSync('dist/bin/main.js', 'utf8').replace(/[\x80-\uffff]/g, escaped),
);

// A first check leaves the cache of bytecode: of a pair, radicals, fractions and decimals, each printed in full.
// The command runs without it too, so a failure here fails no build.
spawnSync(process.execPath, [
  'dist/bin/rkproof.js',
  'check',
  '--verbose',
  'imex-sa3',
  'gauss3',
  'dopri5',
  'tsitouras5',
]);

writeFileSync('dist/bin/LICENSES.txt', licencesOf(metafile));
writeFileSync('dist/bin/page.html', await builtPage());

await build({
  ...common,
  entryPoints: ['src/index.ts', 'src/node.ts'],
  format: 'esm',
  splitting: true,
  outdir: 'dist/lib',
  packages: 'external',
});

writeFileSync(STAMP, sourceDigest());
