// Finds the lines of each drawn tableau in a text.
import { MAX_STAGES } from '../../scheme/shape.js';
import type { Drawn } from '../printed/drawn.js';
import { pastLimit, READING_LIMITS } from '../limits.js';
import type { Span } from './rows.js';
import type { PlaceAt } from '../text.js';

/** The lines of one tableau. It has none below if its rule or its weights are missing. */
export interface Block {
  readonly above: readonly Span[];
  readonly below: readonly Span[];
  readonly role?: Drawn['role'];
  /** The offsets at which its first line starts and its last line ends. */
  readonly start: number;
  readonly end: number;
}

const MOST_SIDE_BY_SIDE = 20;
const LONGEST_LINE = 400;
const HEADING_LENGTH = 400;

function isRule({ text }: Span): boolean {
  return /^[-+|\s]*$/.test(text) && /--|-\+-/.test(text);
}

/** Runs of lines that have a bar or are a rule. */
function* runsIn(text: string, placeAt: PlaceAt): Generator<Span[]> {
  let run: Span[] = [];
  for (const { 0: line, index: offset } of text.matchAll(/^.*$/gm)) {
    const ruled = line.replace(/[─━—–_=]/g, '-').replace(/[┼╋]/g, '+');
    const rule = isRule({ text: ruled, offset });
    if (rule || line.includes('|')) run.push({ text: rule ? ruled : line, offset });
    else if (run.length > 0) {
      yield run;
      run = [];
    }
    if (run.length > 4 * MAX_STAGES) {
      if (run.every(({ text: row }) => /^[^|]*\|[^|]*$/.test(row)))
        throw pastLimit('the tableau', MAX_STAGES, 'stages', placeAt(offset));
      run = [];
    }
  }
  yield run;
}

/** The part of a line that lies over or under one of several rules. A cut never falls inside a word. */
function sliced({ text, offset }: Span, from: number, to: number): Span {
  const cut = (column: number): number =>
    column >= text.length ? text.length : text.lastIndexOf(' ', column) + 1;
  const start = from === 0 ? 0 : cut(from);
  return { text: text.slice(start, cut(to)), offset: offset + start };
}

/** The column before the nodes of a further tableau: the last that is blank in every line, if a wide gap ends there. */
function gapBefore(bar: number, lines: readonly Span[]): number | undefined {
  const shadow = Array.from({ length: bar }, (_, j) =>
    lines.some(({ text }) => text[j] !== ' ') ? 'x' : ' ',
  );
  const length = /(?<= {3})x+(?: {1,2}x+)* *$/.exec(shadow.join(''))?.[0].length;
  return length && bar - length;
}

/** The columns at which further tableaux start: where their rules do, or else after a gap. */
function cutsIn(run: readonly Span[]): number[] {
  const bars = Array.from(run[0].text.matchAll(/\|/g), ({ index }) => index).slice(1);
  if (bars.length >= MOST_SIDE_BY_SIDE || bars.length === 0) return [];
  const rule = run.find(isRule)?.text;
  const starts = [...(rule ?? '').matchAll(/(?<![-+|])[-+|]{3}/g)].slice(1).map(({ index }) => index);
  if (rule !== undefined && starts.length !== bars.length) return [];
  if (rule !== undefined && starts.every((start) => rule[start] !== '|')) return starts;
  const lines = run.filter((line) => !isRule(line));
  const areAligned = bars.every((bar) => bar < LONGEST_LINE && lines.every(({ text }) => text[bar] === '|'));
  const gaps = areAligned ? bars.flatMap((bar) => gapBefore(bar, lines) ?? []) : [];
  return gaps.length === bars.length ? gaps : starts;
}

function sideBySide(run: readonly Span[], text: string): Block[] {
  const rule = run.findIndex(isRule);
  const cuts = [0, ...cutsIn(run), Infinity];
  const start = run[0].offset;
  const end = run[run.length - 1].offset + run[run.length - 1].text.length;
  const heading =
    text
      .slice(Math.max(0, start - HEADING_LENGTH), start)
      .trimEnd()
      .split('\n')
      .at(-1) ?? '';
  const roles = /^(\s*(ex|im)plicit( part)?:?)+$/i.test(heading)
    ? heading.toLowerCase().match(/..plicit/g)
    : null;
  return cuts.slice(1).map((to, k) => {
    const part = (lines: readonly Span[]): Span[] =>
      lines
        .filter((line) => !isRule(line))
        .map((line) => sliced(line, cuts[k], to))
        .filter((line) => line.text.includes('|'));
    const role = roles?.length === cuts.length - 1 ? (roles[k] as Drawn['role']) : undefined;
    return {
      above: part(rule < 0 ? run : run.slice(0, rule)),
      below: rule < 0 ? [] : part(run.slice(rule)),
      role,
      start,
      end,
    };
  });
}

/** Weights such as `b1 b2 ... bs` show how a tableau is laid out, and are no method. */
const PATTERN = /^[^|]*\|\s*(?:\p{L}\S*\s+){1,4}(?:\.{1,3}|[…⋯])\s+\p{L}\S*\s*$/u;

/** A table in Markdown has bars throughout, and a table of results has words above its rule. */
function isTableau({ above, below }: Block): boolean {
  if (above.length === 0 || below.some(({ text }) => PATTERN.test(text))) return false;
  const hasCorner = ({ text }: Span): boolean => /^\s*\|[^|]*\d[^|]*$/.test(text);
  if (below.length === 0) return above.length > 1 && !hasCorner(above[0]) && above.slice(-1).every(hasCorner);
  const isBoxed = above.every(({ text }) => /^\s*\|.*\|\s*$/.test(text));
  const isHeading =
    above.length === 1 && (below.length > 2 || /[A-Za-z]{3}/.test(above[0].text)) && !hasCorner(below[0]);
  return !isBoxed && !isHeading;
}

/** Counts the words of the tableaux so far, and stops at the limit. */
function wordCounter(placeAt: PlaceAt): (line: Span) => void {
  let count = 0;
  return ({ text, offset }) => {
    for (const words = /\S+/g; words.test(text);)
      if (++count > 2 * READING_LIMITS.values)
        throw pastLimit('the file', READING_LIMITS.values, 'values', placeAt(offset));
  };
}

/** Without a rule on top, and without a line of headings such as `c | A`. */
function withoutHead(run: readonly Span[]): readonly Span[] {
  const inner = run.slice(
    Math.max(
      0,
      run.findIndex((line) => !isRule(line)),
    ),
  );
  const isHeaded =
    /^\s*c\S{0,4} *\| *A\S{0,4}(?: |$)/i.test(inner.at(0)?.text ?? '') && inner.slice(2).some(isRule);
  if (isHeaded && isRule(inner[1])) return inner.slice(2);
  return isHeaded && /^\s*c *\| *A *$/.test(inner[0].text) ? inner.slice(1) : inner;
}

/** The tableaux that a text draws. Its bars are all `|`. */
export function blocksIn(text: string, placeAt: PlaceAt): Block[] {
  const blocks: Block[] = [];
  const countWords = wordCounter(placeAt);
  for (const run of runsIn(text, placeAt)) {
    const inner = withoutHead(run);
    const found = inner.length > 1 ? sideBySide(inner, text).filter(isTableau) : [];
    if (found.length > 0) inner.forEach(countWords);
    blocks.push(...found);
    if (blocks.length > READING_LIMITS.tableaux)
      throw pastLimit('the file', READING_LIMITS.tableaux, 'tableaux', placeAt(run[0].offset));
  }
  return blocks;
}
