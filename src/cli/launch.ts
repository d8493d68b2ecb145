#!/usr/bin/env node
// Runs the bundle of main.ts with the bytecode that the build left beside it, which spares a fifth of the time
// of a small check. V8 refuses the bytecode of another version, and then compiles the source as usual.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'main.js');
export const cacheFile = join(__dirname, 'main.cache');

export const script = new Script(`(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cacheFile) ? readFileSync(cacheFile) : undefined,
});

const main = script.runInThisContext() as (load: NodeJS.Require, file: string) => void;
main(require, filename);
