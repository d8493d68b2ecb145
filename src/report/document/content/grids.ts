import type { Value, ValueMatrix } from '../../../analysis/result.js';
import { tabulate } from '../../../number/vector.js';
import type { Tableau } from '../../../scheme/method.js';
import type { Block, Grid, Text } from '../model.js';
import { math } from '../symbols.js';
import { note, prose } from '../text.js';
import { fitted, withDagger, type Fitted } from '../values.js';

/** Widths are in digits. A grid may be a little wider than a line of 90: print shrinks it. */
const LINE = 98;
const GAP = 2;
const ROOM = 26;
const DIGITS = 10;
const ROWS_ON_A_PAGE = 38;
/** Up to so many stages, the zeros above the diagonal are printed. */
const LARGEST_PADDED = 6;
const SMALL_FROM_ROWS = 16;
/** The room for a piece, beside the names of its rows. */
const PIECE = { normal: 88, small: 108 };

type Cell = Fitted | undefined;

function cell(value: Value): Fitted {
  return withDagger(fitted(value, value.approx === null ? 2 * ROOM : ROOM, DIGITS));
}

function heading(text: string): Fitted {
  return { ...math(text), width: 2, shortened: false };
}

function columnWidths(rows: readonly (readonly Cell[])[]): number[] {
  return rows[0].map((_, j) => GAP + Math.max(...rows.map((row) => row[j]?.width ?? 0)));
}

function fitsOnePage(rows: readonly (readonly Cell[])[]): boolean {
  return rows.length <= ROWS_ON_A_PAGE && columnWidths(rows).reduce((sum, width) => sum + width) <= LINE;
}

/** Runs of columns that each fit a line. */
function columnRuns(widths: readonly number[], room: number): number[][] {
  const runs: number[][] = [];
  let used = Infinity;
  for (const [j, width] of widths.entries()) {
    if (used + width > room) {
      runs.push([]);
      used = 0;
    }
    runs[runs.length - 1].push(j);
    used += width;
  }
  return runs;
}

/** A grid too large for a page, in pieces with the names of their rows and columns. Blank rows are left out. */
function pieces(
  label: Text,
  rows: readonly (readonly Cell[])[],
  names: { rows: readonly string[]; columns: readonly string[] },
): Grid[] {
  const small = rows.length >= SMALL_FROM_ROWS;
  return columnRuns(columnWidths(rows), small ? PIECE.small : PIECE.normal)
    .flatMap((run) => {
      const kept = rows.map((_, i) => i).filter((i) => run.some((j) => rows[i][j]));
      return tabulate(Math.ceil(kept.length / ROWS_ON_A_PAGE), (page) => {
        const shown = kept.slice(page * ROWS_ON_A_PAGE, (page + 1) * ROWS_ON_A_PAGE);
        const firstWeights = shown.findIndex((i) => !/^\d/.test(names.rows[i]));
        return {
          rows: [
            [undefined, ...run.map((j) => heading(names.columns[j]))],
            ...shown.map((i) => [heading(names.rows[i]), ...run.map((j) => rows[i][j])]),
          ],
          stubColumns: 1,
          ruledRows: firstWeights > 0 ? [1, firstWeights + 1] : [1],
        };
      });
    })
    .map((grid, k) => ({ ...grid, small, label: k === 0 ? label : prose`${label}, continued` }));
}

function numbers(count: number): string[] {
  return tabulate(count, (k) => String(k + 1));
}

/** With `tilde`, the tableau is the explicit part of a pair. */
export function tableauGrids(label: Text, { A, b, c, bEmbedded }: Tableau<Value>, tilde: boolean): Grid[] {
  const s = b.length;
  const isBlank = (row: readonly Value[], i: number, j: number): boolean =>
    s > LARGEST_PADDED && j >= Math.max(i, 1) && row.slice(j).every(({ value }) => value === '0');
  const rows = [
    ...A.map((row, i) => [c && cell(c[i]), ...row.map((a, j) => (isBlank(row, i, j) ? undefined : cell(a)))]),
    ...(bEmbedded ? [b, bEmbedded] : [b]).map((weights) => [undefined, ...weights.map(cell)]),
  ];
  if (fitsOnePage(rows)) return [{ label, rows, stubColumns: 1, ruledRows: [s] }];
  const mark = tilde ? '\u0303' : '';
  return pieces(label, rows, {
    rows: [...numbers(s), `b${mark}`, 'b\u0302'],
    columns: [`c${mark}`, ...numbers(s)],
  });
}

export function matrixGrids(name: string, matrix: ValueMatrix): Grid[] {
  const rows = matrix.map((row) => row.map(cell));
  if (fitsOnePage(rows)) return [{ label: [math(`${name} =`)], rows, stubColumns: 0, ruledRows: [] }];
  return pieces([math(name)], rows, { rows: numbers(rows.length), columns: numbers(rows.length) });
}

export const DAGGER_NOTE = note(
  prose`† Shortened for print: a number is rounded to at most ${DIGITS} significant digits, and an expression
  is cut. The verdicts rest on the exact values.`,
);

/** The grids, and the meaning of the dagger if they hold one. */
export function gridBlocks(grids: readonly Grid[]): Block[] {
  const hasDagger = grids.some(({ rows }) => rows.flat().some((entry) => entry?.plain.endsWith('†')));
  return grids.length === 0 ? [] : [{ kind: 'grids', grids }, ...(hasDagger ? [DAGGER_NOTE] : [])];
}
