// Reads the tableaux that the comments and docstrings of code print.
import { caught, InputError } from '../../expression/input-error.js';
import { canonicalName } from '../../expression/names.js';
import type { Comment } from '../code/seen.js';
import { LimitError } from '../limits.js';
import { rewritten, sliceOf, Splice, type Located } from '../printed/splice.js';
import type { Found, Input } from '../reader.js';
import { placesIn } from '../text.js';

const SHOWS_TABLE = /\\begin ?\{|[-─=_][-─=_ ]?[+|┼]|[|│┃].*\n[ \t]{0,200}[-─━=_]{3}|<table/;
/** Without the word, these are more likely code that was put aside. */
const CALLS_TABLEAU = /[tT]ableau[^]{0,400}\n(?:[^|\n]*\|.*\n[^|\n]*\||[ \t]{0,80}A\S{0,10} ?= ?\[\[)/;
const DECLARED =
  /(?<![<,] ?)\b(?:class|struct|def|fn|function|subroutine|type)\s+(?:[^=\n(]{0,80}= ?)?(\w{1,80})|\b(?!typeof|sizeof)(\w{1,80})(?:::\w{1,80})?\(/i;
const CONSTANT = /^[ \t]{0,80}(?:[\w:]{1,20} ){0,4}(\w{1,20} {0,9}= [^\n;[\]{}]{1,200});?$/gm;
/** How many lines of code around a comment may give it a name or a constant. */
const NEAR = 8;

class Lines {
  private readonly starts: number[];

  constructor(private readonly source: Located) {
    this.starts = [0, ...Array.from(source.text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  offsetOf(line: number): number {
    return this.starts.at(Math.max(0, line - 1)) ?? this.source.text.length;
  }

  between(first: number, last: number): Located {
    return sliceOf(this.source, { start: this.offsetOf(first), end: this.offsetOf(last + 1) });
  }
}

/** A docstring follows what it describes, as a comment in a function does. Any other comment stands before it. */
function nameFor({ at, lastLine }: Comment, lines: Lines): string {
  const defined = /\bdef (\w{1,80})\((?:(?!\bdef )[^])*\)(?: ?->.*)?: *\n$/.exec(
    lines.between(at.line - 3 * NEAR, at.line - 1).text.slice(-2000),
  );
  if (defined) return defined[1];
  const before = lines.between(at.line - 2, at.line - 1).text;
  const opens = /(?:\) ?:|^class .*:|\)\s*\{|^\s*function .*)\s*$/m.test(before) && !before.endsWith('\n\n');
  return (
    DECLARED.exec(opens ? before : lines.between(lastLine + 1, lastLine + 3).text)
      ?.slice(1)
      .find(Boolean) ?? ''
  );
}

/** A tableau drawn above code often leaves its constants to that code. Those of the comment itself come first. */
function constantsAfter({ lastLine, text }: Comment, lines: Lines): Located {
  const own = new Set(
    Array.from(text.matchAll(/([\p{L}\p{N}_]{1,20}) {0,9}=/gu), ([, name]) => canonicalName(name)),
  );
  const code = rewritten(
    lines.between(lastLine + 1, lastLine + NEAR),
    /\b(?:std::|np\.|math\.|M_(?=PI))|PI\b/g,
    ({ 0: word }) => [word === 'PI' ? 'pi' : ''],
  );
  const constants = new Splice();
  for (const { 0: line, 1: equation, index } of code.text.matchAll(CONSTANT)) {
    if (own.has(canonicalName(equation.split(' ')[0].split('=')[0]))) continue;
    const start = index + line.lastIndexOf(equation);
    constants.insert('\n', code, start).copy(code, start, start + equation.length);
  }
  return constants.located();
}

/** One that cannot be read is passed over, since a comment need not be whole. */
export function foundInComments(comments: readonly Comment[], input: Input): Found[] {
  const showing = comments.filter(({ text }) => SHOWS_TABLE.test(text) || CALLS_TABLEAU.test(text));
  if (showing.length === 0) return [];
  const [lines, document] = [new Lines(input), new Splice()];
  for (const comment of showing) {
    const places = placesIn(comment.text);
    const own: Located = {
      text: comment.text.replace(/\brkproof:/g, '        '),
      placeAt: (offset) =>
        input.placeAt(lines.offsetOf(comment.at.line + places(offset).line - 1) + places(offset).column - 1),
    };
    document.insert(`\n\n# ${nameFor(comment, lines)} \n\n`, own, 0).copy(own);
    if (!own.text.includes('\\begin')) document.copy(constantsAfter(comment, lines));
  }
  const source = document.located();
  const found = caught(
    () =>
      input
        .readerOf?.('markdown')
        ?.find({ ...input, ...source, written: source.text, readerOf: undefined }) ?? [],
  );
  if (found instanceof LimitError) throw found;
  const skip = (name: string, { message, at = showing[0].at }: InputError): [] => {
    input.passOver({ name, at, reason: `the tableau in this comment could not be read: ${message}` });
    return [];
  };
  if (found instanceof InputError) return skip(input.stem, found);
  return found.flatMap((one) => {
    const [name, scheme] = [`${one.name} (comment)`, caught(() => one.read())];
    return scheme instanceof InputError
      ? skip(name, scheme)
      : { ...one, name, isInComment: true, read: () => ({ ...scheme, name }) };
  });
}
