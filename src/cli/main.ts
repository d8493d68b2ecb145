import yargs, { type Argv } from 'yargs';
import { InputError } from '../expression/input-error.js';
import { didYouMean } from '../expression/suggest.js';
import { VERSION } from '../report/version.js';
import { STANDARD_INPUT, type Command, type ExitCode } from './command.js';
import { COMMANDS, type CommandEntry } from './commands.js';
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

/** yargs would drop a bare `-` and all that follows `--` from the positionals, and with them files to check. */
function forYargs(argv: readonly string[]): string[] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const paths = argv.slice(end + 1).map((path) => (/^-./.test(path) ? `./${path}` : path));
  return [...argv.slice(0, end), ...paths].map((argument) => (argument === '-' ? STANDARD_INPUT : argument));
}

async function dispatch(argv: readonly string[]): Promise<ExitCode> {
  const word = argv.find((argument) => !argument.startsWith('-'));
  const chosen = COMMANDS.find((entry) =>
    argv.includes('--get-yargs-completions') ? argv.includes(nameOf(entry)) : nameOf(entry) === word,
  );
  const command: Command | undefined = chosen && (await chosen.load()).command;
  let code: ExitCode = 0;

  const parser: Argv = yargs(forYargs(argv))
    .scriptName('rkproof')
    .locale('en')
    .usage('$0 <command>\n\nSays, with proof, what a Runge-Kutta or IMEX tableau satisfies.')
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'dot-notation': false,
      'greedy-arrays': false,
    });
  for (const entry of COMMANDS) {
    if (entry !== chosen || !command) parser.command(entry.usage, entry.summary);
    else {
      parser.command(
        entry.usage,
        entry.summary,
        (sub) => command.configure(sub),
        async (args) => {
          code = await command.run(args);
        },
      );
    }
  }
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

// A reader such as `head` may close the pipe early. That changes no verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// A run that ends without its verdict must not look like a pass.
process.exitCode = 2;
dispatch(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
}, printError);
