import type { DesignResult } from '../design/result.js';
import { InputError } from '../expression/input-error.js';
import type { ReadingArguments } from './load.js';

export function designFromTemplate(
  input: string,
  args: ReadingArguments & { work?: number },
): Promise<DesignResult> {
  throw new InputError(`templates are not built yet: ${input} ${String(args.work)}`, 'Use check.');
}
