import * as z from 'zod/mini';
import { InputError } from '../expression/input-error.js';
import { didYouMean } from '../expression/suggest.js';
import type { DataFile, DataPath } from './data-file.js';

type Shape = z.core.$ZodType;

/** Scalars arrive as text. These three say how each is written in a file, which the JSON Schema repeats. */
export const coefficient = z.union([z.string(), z.number()], { error: 'a number or an expression' });
export const wholeNumber = z
  .int({ error: 'a whole number' })
  .check(z.minimum(0, { error: 'a whole number, 0 or more' }));
export const flag = z.boolean({ error: 'true or false' });

export function printPath(path: DataPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join('').slice(1);
}

function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

/** The data with its scalars turned into the numbers and flags that the shape expects, and its keys checked. */
function typed(shape: Shape, data: unknown, path: DataPath, file: DataFile): unknown {
  const { def } = (shape as z.core.$ZodTypes)._zod;
  if (def.type === 'optional') return typed(def.innerType, data, path, file);
  if (def.type === 'union') {
    const option = def.options.find((candidate) => (candidate._zod.def.type === 'object') === isRecord(data));
    return option ? typed(option, data, path, file) : data;
  }
  if (def.type === 'number' && typeof data === 'string' && /^-?\d+(\.0*)?$/.test(data)) return Number(data);
  if (def.type === 'boolean' && typeof data === 'string' && /^(true|false)$/i.test(data))
    return /^t/i.test(data);
  if (def.type !== 'object' || !isRecord(data)) return data;
  const known = Object.keys(def.shape);
  const entries = Object.entries(data).map(([key, value]): [string, unknown] => {
    if (known.includes(key)) return [key, typed(def.shape[key], value, [...path, key], file)];
    const hint = didYouMean(key, known, `The keys here are ${known.join(', ')}.`);
    throw new InputError(`unknown key "${key}"`, hint, file.placeOfKey([...path, key]));
  });
  return Object.fromEntries(entries);
}

const KINDS: Readonly<Partial<Record<string, string>>> = {
  array: 'a list, as in [1, 2]',
  object: 'a map of keys and values',
  record: 'a map of names and values',
  string: 'text',
};

function expectation(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'invalid_value') return `one of ${issue.values.map(String).join(', ')}`;
  return (issue.code === 'invalid_type' ? KINDS[issue.expected] : undefined) ?? 'of another form';
}

/** The file's data in the given shape. Throws an InputError at the first place that does not fit. */
export function validated<S extends Shape>(shape: S, file: DataFile): z.output<S> {
  const result = z.safeParse(shape, typed(shape, file.data, [], file), {
    error: expectation,
    reportInput: true,
  });
  if (result.success) return result.data;
  const { path, message, input } = result.error.issues[0];
  const subject = path.length === 0 ? 'the file' : printPath(path);
  if (input === undefined)
    throw new InputError(`${subject} is missing`, `Add it, as ${message}.`, file.placeOf(path));
  throw new InputError(`${subject} has the wrong form`, `It must be ${message}.`, file.placeOf(path));
}
