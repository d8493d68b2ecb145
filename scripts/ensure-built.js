// Installs and builds whatever is missing, with the noise on standard error.
import { buildIfStale, installIfMissing } from './project.js';

installIfMissing();
buildIfStale();
