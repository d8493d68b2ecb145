import { lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './project.js';

/**
 * To prepare a git dependency, npm runs an inner `npm install` in a temporary clone. In a global install
 * that one is global too, and puts a link to the clone where the package is about to be unpacked. The
 * package would then vanish with the clone. This puts an empty folder back, once the inner run has ended.
 */
export function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isInnerRun } = process.env;
  if (!prefix || isInnerRun || !basename(root).startsWith('git-clone')) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'rkproof');
  if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(target) !== realpathSync(root)) return;
  unlinkSync(target);
  mkdirSync(target);
}
