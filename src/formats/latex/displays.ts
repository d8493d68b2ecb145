import type { Drawn } from '../drawn.js';
import { pastLimit, READING_LIMITS } from '../limits.js';
import { environmentsOf, type Environment } from './environments.js';
import { isGrid } from './columns.js';
import { gridOf, type Grid } from './grid.js';
import { wordsOf } from './layout.js';
import type { Manuscript } from './macros.js';
import type { Range, Tex } from './scan.js';
import { tableauxIn } from './tableaux.js';

/** A tableau with the stretch of the manuscript that its array takes. */
export interface Display extends Drawn, Range {
  readonly isClosed: boolean;
  /** The floats, boxes and formulas around it, from the inside out. */
  readonly frames: readonly Environment[];
}

/** An array that is no tableau, with the text just before it. */
export interface Matrix extends Range {
  readonly before: string;
  readonly grid: Grid;
}

const FRAMES =
  /^(?:(?:sideways|wrap|sub)?(?:table|figure)|minipage|center|(?:sub)?equations?|displaymath|gather|(?:fl)?align(?:at)?|eqnarray|multline)\*?$/;
const FLOATS = /table|figure/;
const LOOK_BACK = 80;

export function isFloat({ name }: Environment): boolean {
  return FLOATS.test(name);
}

function roleIn(before: string): Drawn['role'] {
  const word = /\b(ex|im)plicit(?: part| tableau)?:$/i.exec(wordsOf(before.replace(/\\\[|\\\\/g, '')))?.[1];
  return word === undefined ? undefined : word.toLowerCase() === 'ex' ? 'explicit' : 'implicit';
}

/** Every tableau of a manuscript in order, and the matrices that follow an equals sign. */
export function displaysOf(manuscript: Manuscript): {
  displays: Display[];
  matrices: Matrix[];
  floats: Environment[];
} {
  const displays: Display[] = [];
  const matrices: Matrix[] = [];
  const floats: Environment[] = [];
  let cells = 0;
  const visit = (environment: Environment, frames: readonly Environment[]): void => {
    const { name, start, end, isClosed, children } = environment;
    const count = displays.length;
    const isFrame = FRAMES.test(name) && isClosed;
    if (isFrame && isFloat(environment) && !frames.some(isFloat)) floats.push(environment);
    const inner = isFrame ? [environment, ...frames] : frames;
    for (const child of children) visit(child, inner);
    if (!isGrid(environment) || (displays.length > count && isClosed)) return;
    const before = manuscript.tex.text.slice(Math.max(0, start - LOOK_BACK), start);
    const grid = gridOf(manuscript, isClosed ? environment : upToFirstBreak(manuscript.tex, environment));
    const at = manuscript.placeAt(start);
    const found = tableauxIn(grid, at, /\\left ?[([]\s*$/.test(before) || /^[pbBvV](?:Nice|m)/.test(name));
    const isNamed = found.length === 0 && /=\s*(\\left ?[([]\s*)?$/.test(before);
    if (isNamed) matrices.push({ start, end, before, grid });
    if (isNamed || found.length > 0) cells += grid.rows.reduce((total, row) => total + row.cells.length, 0);
    const role = found.length === 1 ? roleIn(before) : undefined;
    displays.splice(
      count,
      0,
      ...found
        .slice(0, READING_LIMITS.tableaux + 1)
        .map((drawn) => ({ ...drawn, role, start, end, isClosed, frames })),
    );
    if (displays.length > READING_LIMITS.tableaux)
      throw pastLimit('the file', READING_LIMITS.tableaux, 'tableaux', at);
    if (cells > READING_LIMITS.values) throw pastLimit('the file', READING_LIMITS.values, 'values', at);
  };
  for (const environment of environmentsOf(manuscript)) visit(environment, []);
  return { displays, matrices, floats };
}

/** What an array that is never closed was most likely meant to hold. */
function upToFirstBreak(tex: Tex, environment: Environment): Environment {
  const { inner } = environment;
  const length = tex.slice(inner).search(/\\\]|\$\$|\\(?:begin|end)\b|\\qquad|\n\n|$/);
  return { ...environment, inner: { start: inner.start, end: inner.start + length } };
}
