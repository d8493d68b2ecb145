import { InputError } from '../../expression/input-error.js';
import { defineCommand } from '../command.js';

export const command = defineCommand(
  (parser) => parser,
  () => {
    throw new InputError('prove is not built yet', 'Use check.');
  },
);
