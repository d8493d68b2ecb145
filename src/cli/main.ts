// The command line: finds the command, loads it alone, and turns its outcome into an exit code.
import yargs, { type Argv } from 'yargs';
import { InputError } from '../expression/input-error.js';
import { didYouMean } from '../expression/suggest.js';
import { VERSION } from '../report/version.js';
import { spareHelpText, withOptionsChecked, withPathsKept } from './arguments.js';
import type { Command, ExitCode } from './command.js';
import { COMMANDS, type CommandEntry } from './commands.js';
import { fileError } from './files.js';
import { printError } from './terminal.js';

function nameOf({ usage }: CommandEntry): string {
  return usage.split(' ')[0];
}

function usageError(message: string, entry?: CommandEntry): InputError {
  return new InputError(
    message,
    `Run "rkproof ${entry ? `${nameOf(entry)} ` : ''}--help" for the options and examples.`,
  );
}

const EXAMPLES: [string, string][] = [
  ['$0 check paper.tex', 'Check a manuscript, or source code'],
  ['$0 report imex-sa3 -o report.html', 'Write a report on a scheme of the catalogue'],
  ['$0 design --stages 3 --order 2 --stability L', 'Search for a new IMEX pair'],
];

const EPILOGUE =
  'The conditions for optimal control follow Herty, Pareschi and Steffensen, "Implicit-explicit Runge-Kutta schemes for ' +
  'numerical discretization of optimal control problems", arXiv:1202.1166.';

async function dispatch(argv: readonly string[]): Promise<ExitCode> {
  const word = argv.find((argument) => !argument.startsWith('-'));
  const chosen = COMMANDS.find((entry) =>
    argv.includes('--get-yargs-completions') ? argv.includes(nameOf(entry)) : nameOf(entry) === word,
  );
  const command: Command | undefined = chosen && (await chosen.load()).command;
  const given = withPathsKept(argv.length > 0 ? argv : ['--help']);
  let code: ExitCode = 0;

  const parser: Argv = yargs(
    chosen && command && given.some((argument) => argument.startsWith('-'))
      ? withOptionsChecked(given, command.configure(yargs()), chosen.usage)
      : given,
  )
    .scriptName('rkproof')
    .locale('en')
    .usage('$0 <command>\n\nSays, with proof, what a Runge-Kutta or IMEX tableau satisfies.')
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
      'greedy-arrays': false,
    });
  if (chosen && command) {
    parser.command(
      chosen.usage,
      chosen.summary,
      (sub) => command.configure(sub),
      async (args) => {
        code = await command.run(args);
      },
    );
  } else {
    for (const { usage, summary } of COMMANDS) parser.command(usage, summary);
    parser.example(EXAMPLES).epilogue(EPILOGUE);
  }
  spareHelpText(parser);
  await parser
    .completion('completion', 'Print a script for shell completion')
    .demandCommand(1, 'no command was given')
    .strict()
    .version(VERSION)
    .alias('help', 'h')
    .wrap(Math.min(100, process.stdout.columns || 100))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (error && error.name !== 'YError') throw error;
      if (chosen || word === undefined) throw usageError(message ?? 'wrong usage', chosen);
      throw new InputError(
        `unknown command "${word}"`,
        didYouMean(word, COMMANDS.map(nameOf), usageError('').hint),
      );
    })
    .parseAsync();
  return code;
}

// A reader such as `head` may close the pipe early, which changes no verdict. Output that is lost otherwise does.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  printError(fileError('write to standard output', error));
  process.exit(2);
});
process.stderr.on('error', () => undefined);

// A run that ends without its verdict must not look like a pass.
process.exitCode = 2;
dispatch(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
}, printError);
