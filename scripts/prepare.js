// Runs at install and pack time. A global install from git comes here without the development
// dependencies, so TypeScript is imported only once they have been installed.
import './ensure-built.js';

await import('./types.js');
