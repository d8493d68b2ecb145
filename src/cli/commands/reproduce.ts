import { InputError } from '../../expression/input-error.js';
import { readProblem } from '../../formats/problem-file.js';
import { readEach } from '../../formats/read.js';
import { reproduce } from '../../numeric/reproduce.js';
import { reproductionLines } from '../../report/reproduce-text.js';
import type { Scheme } from '../../scheme/scheme.js';
import { defineCommand } from '../command.js';
import { readText } from '../files.js';
import { choiceOption } from '../options.js';
import { shippedPath, type Shelf } from '../shipped.js';
import { outputStyle, printJson, printLines, progressLine } from '../terminal.js';

/** Always the built-in file, even where one of the user's has the same name. */
function shippedText(shelf: Shelf, name: string): string {
  const path = shippedPath(shelf, name);
  if (path) return readText(path);
  throw new InputError(`the built-in ${name} is missing`, 'Install rkproof again.');
}

function shippedScheme(name: string): Scheme {
  const [scheme] = readEach(shippedText('schemes', name), { file: `${name}.yaml` });
  if (scheme instanceof InputError) throw scheme;
  return scheme;
}

export const command = defineCommand(
  (parser) =>
    parser
      .option('format', choiceOption(['text', 'json'], 'The form of the output'))
      .example('$0 reproduce', 'Print the computed and the published figures, and say which differ'),
  (args) => {
    const progress = progressLine();
    const reproduction = reproduce(
      readProblem(shippedText('problems', 'relaxation')),
      shippedScheme,
      (activity) => {
        progress.show(activity);
      },
    );
    progress.clear();
    if (args.format === 'json') printJson(reproduction);
    else printLines(reproductionLines(reproduction, outputStyle()));
    return 0;
  },
);
