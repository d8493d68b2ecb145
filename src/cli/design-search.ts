import type { Argv } from 'yargs';
import type { DesignResult } from '../design/result.js';
import { InputError } from '../expression/input-error.js';
import { textOption } from './options.js';

export function searchOptions<A>(parser: Argv<A>) {
  return parser.option('stages', textOption('The number of stages'));
}

/** The first search option that was given, as it is typed. */
export function givenSearchOption(args: { stages?: string }): string | undefined {
  return args.stages && '--stages';
}

export function designBySearch(args: { stages?: string }): Promise<DesignResult> {
  throw new InputError(`the search is not built yet: ${String(args.stages)}`, 'Use check.');
}
