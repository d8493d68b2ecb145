import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

/** A script that uses the built library as a web page would, and leaves its findings in `findings`. */
export async function browserBundle() {
  const { outputFiles } = await build({
    stdin: {
      resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
      contents: `
        import { check, readScheme } from 'rkproof';
        const { exactOrder, stability } = check(readScheme('{A: [[1/4, 1/4 - sqrt(3)/6], [1/4 + sqrt(3)/6, 1/4]], b: [1/2, 1/2]}'));
        globalThis.findings = 'order ' + exactOrder + ', A-stable ' + stability.aStable;`,
    },
    bundle: true,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

/** Gauss's method of two stages. */
export const EXPECTED_FINDINGS = 'order 4, A-stable true';
