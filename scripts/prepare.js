// Runs at install and pack time. A global install from git comes here without the development
// dependencies, so TypeScript is imported only once they have been installed.
import './ensure-built.js';
import { undoLinkToTemporaryClone } from './global-git-install.js';

await import('./types.js');
undoLinkToTemporaryClone();
