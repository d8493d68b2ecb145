// Runs the command from a checkout, in the folder that npm was called from.
import './ensure-built.js';

process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv.length === 2) process.argv.push('check');
await import('../dist/bin/rkproof.js');
