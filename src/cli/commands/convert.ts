import { extname } from 'node:path';
import { InputError } from '../../expression/input-error.js';
import { convert, MOST_DIGITS, TARGETS, type Target } from '../../formats/convert.js';
import { oneLine } from '../../report/plain-text.js';
import { defineCommand, type ExitCode } from '../command.js';
import { assertWritable, writeWhole } from '../files.js';
import { loadScheme, readingOptions } from '../load.js';
import { optionalWholeNumber, textOption } from '../options.js';
import { printJson } from '../terminal.js';

const OTHER_NAMES = new Map<string, Target>([
  ['yml', 'yaml'],
  ['tex', 'latex'],
  ['m', 'matlab'],
  ['octave', 'matlab'],
  ['jl', 'julia'],
  ['py', 'python'],
  ['h', 'c'],
]);

/** The form that a word or an extension names. */
function targetOf(word: string, where: string): Target {
  const name = word.toLowerCase();
  const target = TARGETS.find((known) => known === name) ?? OTHER_NAMES.get(name);
  if (target) return target;
  throw new InputError(`${where}: "${word}" names no form`, `Pass --to with one of ${TARGETS.join(', ')}.`);
}

/** `--format json` beside another form asks for the result as data. Alone it names the form, as any `--format` does. */
function chosenTarget({ to, format, output }: { to?: string; format?: string; output?: string }): Target {
  if (to !== undefined) return targetOf(to, '--to');
  if (format !== undefined && format !== 'text' && (format !== 'json' || output === undefined))
    return targetOf(format, '--format');
  return output === undefined ? 'yaml' : targetOf(extname(output).slice(1), 'the extension of the output');
}

export const command = defineCommand(
  (parser) =>
    readingOptions(parser)
      .positional('scheme', {
        type: 'string',
        demandOption: true,
        describe: 'A file, a catalogue name or -. The option --scheme picks one from a file of several',
      })
      .option('to', textOption(`One of ${TARGETS.join(', ')} [default: by the output's extension, or yaml]`))
      .option(
        'digits',
        textOption('Round correctly to so many significant digits, and say what order is kept'),
      )
      .option('adjoint', { type: 'boolean', describe: 'Add the four adjoint matrices' })
      .option('output', { ...textOption('Write to this file'), alias: 'o' })
      .option(
        'format',
        textOption('The same as --to. With another form, json gives the text and the orders as data'),
      )
      .example('$0 convert imex-sa3 --to latex', 'Print a tableau for a manuscript')
      .example('$0 convert imex-ssp2 --digits 17 -o ssp2.h', 'Write rounded coefficients for C')
      .example('$0 convert paper.tex --scheme tab02 -o ssp2.yaml', 'Make a scheme file from a manuscript'),
  async (args): Promise<ExitCode> => {
    const { output, adjoint } = args;
    const to = chosenTarget(args);
    const digits = optionalWholeNumber('digits', args.digits, 1, MOST_DIGITS);
    if (output !== undefined) assertWritable(output);
    const scheme = await loadScheme(args.scheme, args);
    const conversion = convert(scheme, { to, digits, adjoint });
    if (output !== undefined) writeWhole(output, conversion.text);
    if (args.format === 'json' && (to !== 'json' || output !== undefined)) printJson(conversion);
    else {
      if (output === undefined) process.stdout.write(conversion.text);
      for (const line of [...(scheme.notes ?? []), ...conversion.remarks])
        process.stderr.write(`${oneLine(line)}\n`);
    }
    return 0;
  },
);
