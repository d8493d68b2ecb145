// What goes to the terminal: results, errors and a line of progress.
import { location, oneLine } from '../report/plain-text.js';
import { terminalStyle, type Style } from '../report/terminal/style.js';
import { explained } from './isolated.js';

const WIDTH_WITHOUT_TERMINAL = 100;
const PROGRESS_INTERVAL_MS = 100;

/** Colour only on a terminal, and not where NO_COLOR is set. */
export function outputStyle(): Style {
  const { isTTY, columns } = process.stdout;
  const colour = isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return terminalStyle(colour, Math.max(40, (isTTY && columns) || WIDTH_WITHOUT_TERMINAL));
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
}

/** A remark on the run, which is no part of its results. */
export function printNote(text: string): void {
  process.stderr.write(`${oneLine(text)}\n`);
}

/** Every command's JSON starts with the version of its layout. */
export function printJson(output: object): void {
  printLines([JSON.stringify({ formatVersion: 1, ...output }, undefined, 2)]);
}

/** The place, the cause and the way to mend it, and never a stack trace. */
export function printError(error: unknown): void {
  const { message, hint, file, at } = explained(error);
  const place = file ? location(at?.file ?? file, at) : 'rkproof';
  process.stderr.write(`${oneLine(`${place}: ${message}`)}\n  ${oneLine(hint)}\n`);
}

/** One line on standard error that is rewritten in place. It shows only on a terminal, and only in a long run. */
export function progressLine(): { show(text: string): void; clear(): void } {
  let last = Date.now();
  let shown = false;
  return {
    show: (text) => {
      if (!process.stderr.isTTY || Date.now() - last < PROGRESS_INTERVAL_MS) return;
      [last, shown] = [Date.now(), true];
      process.stderr.write(`\r\x1b[K${oneLine(text).slice(0, (process.stderr.columns || 80) - 1)}`);
    },
    clear: () => {
      if (shown) process.stderr.write('\r\x1b[K');
      shown = false;
    },
  };
}
