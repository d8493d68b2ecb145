// Bundles the command into dist/bin. Each command's code is a chunk of its own, loaded when it runs.
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { root, sourceDigest, STAMP } from './project.js';

process.chdir(root);
rmSync('dist', { recursive: true, force: true });

const workers = globSync('src/cli/*-worker.ts').map((path) => [basename(path, '.ts'), path]);
await build({
  entryPoints: { rkproof: 'src/cli/main.ts', ...Object.fromEntries(workers) },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: ['nerdamer', 'katex'],
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
writeFileSync(STAMP, sourceDigest());
