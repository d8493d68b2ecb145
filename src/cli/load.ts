import type { Argv } from 'yargs';
import { InputError } from '../expression/input-error.js';
import { didYouMean } from '../expression/suggest.js';
import { readEach } from '../formats/read.js';
import { withParameters, type Scheme } from '../scheme/scheme.js';
import { readText } from './files.js';
import { definitionOf, listOption } from './options.js';
import { expandSources, type Source } from './sources.js';

/** The options of every command that reads a scheme. */
export function readingOptions<A>(parser: Argv<A>) {
  return parser.option('set', listOption('Give a parameter a value, as in gamma=1/4'));
}

export interface ReadingArguments {
  readonly set?: readonly string[];
}

export type Loaded = Scheme | InputError;

function asInputError(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

export function caught<T>(task: () => T): T | InputError {
  try {
    return task();
  } catch (error) {
    return asInputError(error);
  }
}

function readSource({ path, name }: Source): Loaded[] {
  return [caught(() => readEach(readText(path), { file: name }))].flat();
}

/**
 * The schemes that the arguments stand for, one at a time. A bad file is an item too, so that it
 * hides no other. `--set` may also name one of `otherParameters`, which the caller sees to.
 */
export async function* loadSchemes(
  inputs: readonly string[],
  args: ReadingArguments,
  otherParameters: readonly string[] = [],
): AsyncGenerator<Loaded> {
  const values = (args.set ?? [])
    .filter((assignment) => !otherParameters.includes(assignment.split('=')[0].trim()))
    .map((assignment) => definitionOf('set', assignment));
  const parameters = new Set(otherParameters);
  for (const input of inputs) {
    const sources = await expandSources(input).catch(asInputError);
    if (sources instanceof InputError) yield sources;
    else {
      for (const source of sources) {
        for (const loaded of readSource(source)) {
          if (!(loaded instanceof InputError)) for (const name of loaded.parameters) parameters.add(name);
          yield loaded instanceof InputError ? loaded : withParameters(loaded, values);
        }
      }
    }
  }
  for (const { name } of values.filter((value) => !parameters.has(value.name))) {
    yield new InputError(
      `--set: there is no parameter "${name}"`,
      didYouMean(name, parameters, 'A file declares them under "parameters".'),
    );
  }
}

/** The one scheme that an argument stands for. */
export async function loadScheme(
  input: string,
  args: ReadingArguments,
  otherParameters?: readonly string[],
): Promise<Scheme> {
  const schemes: Scheme[] = [];
  for await (const loaded of loadSchemes([input], args, otherParameters)) {
    if (loaded instanceof InputError) throw loaded;
    schemes.push(loaded);
  }
  if (schemes.length === 1) return schemes[0];
  throw new InputError(
    `this holds ${schemes.length} schemes`,
    'Name one file.',
    { line: 1, column: 1 },
    input,
  );
}
