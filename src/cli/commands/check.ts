import { checkScheme } from '../../analysis/check.js';
import type { SchemeResult } from '../../analysis/result.js';
import { InputError } from '../../expression/input-error.js';
import { defineCommand } from '../command.js';
import { caught, loadSchemes, readingOptions } from '../load.js';
import { checkOptionsOf, choiceOption, verdictOptions } from '../options.js';
import { printError, printJson } from '../terminal.js';

export const command = defineCommand(
  (parser) =>
    verdictOptions(readingOptions(parser))
      .positional('schemes', {
        type: 'string',
        array: true,
        describe: 'Files, folders, globs, catalogue names, or - for standard input',
      })
      .option('format', choiceOption(['json'], 'The form of the output')),
  async (args) => {
    const options = checkOptionsOf(args);
    const schemes: SchemeResult[] = [];
    let unreadable = false;
    for await (const loaded of loadSchemes(args.schemes ?? [], args)) {
      const result = loaded instanceof InputError ? loaded : caught(() => checkScheme(loaded, options));
      if (result instanceof InputError) {
        printError(result);
        unreadable = true;
      } else schemes.push(result);
    }
    const ok = !unreadable && schemes.every((scheme) => scheme.ok);
    printJson({ ok, schemes });
    return unreadable ? 2 : ok ? 0 : 1;
  },
);
