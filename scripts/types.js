// Writes the library's type declarations to dist/types: those that its entry point reaches, and no others.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { root } from './project.js';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

const declarations = new Map();
ts.createProgram([join(root, 'src', 'node.ts')], {
  ...options,
  emitDeclarationOnly: true,
  noCheck: true,
}).emit(undefined, (file, text) => declarations.set(resolve(file), text));

const reached = new Set([resolve(options.outDir, 'node.d.ts')]);
for (const file of reached) {
  const text = declarations.get(file);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    if (fileName.startsWith('.')) reached.add(resolve(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
  }
}
