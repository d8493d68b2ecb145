import { InputError } from '../../expression/input-error.js';
import { defineCommand } from '../command.js';

export const command = defineCommand(
  (parser) => parser,
  () => {
    throw new InputError('reproduce is not built yet', 'Use check.');
  },
);
