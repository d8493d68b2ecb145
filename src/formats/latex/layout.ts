import { matchAt } from '../text.js';
import type { Tex } from './scan.js';

function withCount(count: number, names: string): [string, number][] {
  return names.split(' ').map((name) => [`\\${name}`, count]);
}

/** Commands that print no symbol, each with the number of arguments that go with it. */
const LAYOUT = new Map([
  ...withCount(
    0,
    ', ; : ! > / ( ) quad qquad enspace enskip thinspace medspace thickspace negthinspace space hfill hfil hss ' +
      'displaystyle textstyle scriptstyle scriptscriptstyle strut mathstrut bigstrut relax protect xspace ' +
      'tiny scriptsize footnotesize small normalsize large Large rm bf it bfseries itshape boldmath centering ' +
      'nonumber notag left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr',
  ),
  ...withCount(1, 'hspace vspace mspace phantom hphantom vphantom color cellcolor rowcolor noalign label'),
  // The last argument of these is printed as it is, so it stays.
  ...withCount(0, 'ensuremath smash mathclap mathllap mathrlap boxed'),
  ...withCount(1, 'textcolor raisebox'),
  ...withCount(2, 'rule setlength'),
]);

const BLANK = /[\s~$]+|\\\s|\{\}|\\[hvm]?(?:kern|skip) ?-?[\d.]{1,20} ?[a-z]{2}/y;

/** The offset after all spacing, sizes and colours that start here. */
export function afterLayout(tex: Tex, offset: number, end: number): number {
  let next = offset;
  while (next < end) {
    const space = matchAt(BLANK, tex.text, next);
    const token = space ?? tex.tokenAt(next);
    const count = LAYOUT.get(token);
    if (space === undefined && count === undefined) break;
    next = count ? tex.afterArguments(next + token.length, count) : next + token.length;
  }
  return Math.min(next, end);
}

/** The words of a caption or a heading, without markup. */
export function wordsOf(latex: string): string {
  return latex
    .replace(/\\(?:label|cite[a-z]*|(?:eq|c|C|auto)?ref|[hv]space\*?|begin|end)\s?\{[^{}]{0,200}\}/g, ' ')
    .replace(
      /\\(?:text[a-z]*|math[a-z]+|emph|mbox|bf|it|rm|em|left|right|q?quad|centering|small)\b|[${}]/g,
      '',
    )
    .replace(/\\([A-Za-z]+|[%&_#])|\\[^]|~/g, (_, word?: string) => word ?? ' ')
    .replace(/-{2,3}/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
}
