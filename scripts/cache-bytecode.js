// Runs the built command with these arguments, and keeps the bytecode of every function that it reached.
import { writeFileSync } from 'node:fs';
import launcher from '../dist/bin/rkproof.js';

process.on('exit', () => writeFileSync(launcher.cacheFile, launcher.script.createCachedData()));
