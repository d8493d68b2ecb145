import type { Place } from '../../expression/input-error.js';
import type { Cell, Drawn, DrawnRow } from '../drawn.js';
import { addsUp, hasNumber, hasWords, isWeightsLabel } from './evidence.js';
import type { Grid, GridRow } from './grid.js';

/** The rows of the tableaux that stand at one height of a grid. */
interface Band {
  readonly stages: readonly GridRow[];
  readonly weights: readonly GridRow[];
}

const MOST_WEIGHT_ROWS = 3;

function isEmpty(cell?: Cell): boolean {
  return !cell || cell.text === '';
}

function isCorner(cell?: Cell): boolean {
  return !cell || isEmpty(cell) || isWeightsLabel(cell);
}

function widthOf(rows: readonly GridRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

function isTitle({ cells }: GridRow): boolean {
  const written = cells.filter((cell) => !isEmpty(cell));
  return written.length > 0 && written.every(hasWords);
}

/** Without the rows that only make room or give a title. A rule above such a row passes to the next. */
function contentRows(rows: readonly GridRow[]): GridRow[] {
  const kept: GridRow[] = [];
  const hasNodes = rows.some(({ cells }) => !isEmpty(cells[0]));
  let hasRule = false;
  for (const [k, row] of rows.entries()) {
    hasRule ||= row.hasRuleAbove;
    const isFirstStage = k === 0 && (!hasNodes || rows.length === widthOf(rows));
    if (isTitle(row) || (row.cells.every(isEmpty) && !isFirstStage)) continue;
    kept.push({ cells: row.cells, hasRuleAbove: hasRule && kept.length > 0 });
    hasRule = false;
  }
  return kept;
}

/** The usual look, once or several times over: stages, a rule, and weights that have no node. */
function usualBands(rows: readonly GridRow[]): Band[] | undefined {
  const bands: Band[] = [];
  for (let start = 0; start < rows.length;) {
    let split = start + 1;
    while (split < rows.length && !rows[split].hasRuleAbove) split++;
    let end = split;
    while (end < rows.length && isCorner(rows[end].cells[0])) end++;
    if (end === split || end - split > MOST_WEIGHT_ROWS) return undefined;
    bands.push({ stages: rows.slice(start, split), weights: rows.slice(split, end) });
    start = end;
  }
  return bands;
}

/** Any other look, such as orders in the corner, a row of headings, or a rule under every row or under none. */
function unusualBand(rows: readonly GridRow[]): Band | undefined {
  const hasHeadings =
    rows.length > 2 &&
    rows[1].hasRuleAbove &&
    !rows[0].cells.some(hasNumber) &&
    rows[0].cells[0].text !== '0';
  const body = hasHeadings ? rows.slice(1) : rows;
  const splits = body.map((_, k) => k).slice(Math.max(1, body.length - MOST_WEIGHT_ROWS));
  const isMarked = (k: number): boolean => body[k].hasRuleAbove || isCorner(body[k].cells[0]);
  const split =
    splits.find((k) => k === widthOf(body) - 1 && isMarked(k)) ??
    splits.find((k) => isCorner(body[k].cells[0])) ??
    splits.find(isMarked);
  return split === undefined ? undefined : { stages: body.slice(0, split), weights: body.slice(split) };
}

/** The columns of each tableau in a band. Two may share their nodes. */
function columnsOf(
  { stages, weights }: Band,
  bars: Grid['bars'],
): { node: number; from: number; to: number }[] {
  const rows = [...stages, ...weights];
  const [width, s] = [widthOf(rows), stages.length];
  const isSpacer = (j: number): boolean => rows.every(({ cells }) => isEmpty(cells[j]) || hasWords(cells[j]));
  const parts = [{ node: 0, from: 1, to: width }];
  for (let j = s + 1; j < width; j++) {
    if (isSpacer(j) && !(bars.has(j - 1) && width - j === s)) continue;
    const hasOwnNodes = weights.every(({ cells }) => isCorner(cells[j])) && width - j > (bars.has(j) ? 1 : s);
    if (!hasOwnNodes && !(bars.has(j - 1) && width - j === s)) break;
    const last = parts[parts.length - 1];
    last.to = last.from + s;
    const from = hasOwnNodes ? j + 1 : j;
    parts.push({ node: hasOwnNodes ? j : last.node, from, to: width });
    j = from + s - 1;
  }
  return parts;
}

function drawnIn(band: Band, bars: Grid['bars'], at: Place): Drawn[] {
  return columnsOf(band, bars).map(({ node, from, to }) => {
    const rowOf = ({ cells }: GridRow): DrawnRow => ({
      head: cells.at(node) ?? { ...cells[cells.length - 1], text: '' },
      cells: cells.slice(from, to),
    });
    const weights = band.weights.map(rowOf).filter(({ cells }, k) => k === 0 || !cells.every(isEmpty));
    return { at, stages: band.stages.map(rowOf), weights };
  });
}

function fitsItsSize({ stages, weights }: Drawn): boolean {
  return Math.max(...[...stages.slice(-1), ...weights].map(({ cells }) => cells.length)) === stages.length;
}

/** Few cells hold words, as the headings of a table of results do. */
function isMathematics({ stages }: Drawn): boolean {
  const cells = stages
    .flatMap(({ head, cells: entries }) => [head, ...entries])
    .filter((cell) => !isEmpty(cell));
  return (
    2 * cells.filter(hasWords).length < Math.max(1, cells.length) &&
    !stages.every(({ head }) => hasWords(head))
  );
}

function isShaped(drawn: Drawn, bars: Grid['bars']): boolean {
  return (bars.has(0) || fitsItsSize(drawn)) && isMathematics(drawn);
}

/** A rule after every column is the habit of tables of results. */
function isFullyRuled(bars: Grid['bars']): boolean {
  return bars.has(1) && bars.has(2);
}

/** The usual look is enough, so that a faulty tableau is still found. */
function usualTableaux({ rows, bars }: Grid, at: Place, isBracketed: boolean): Drawn[] | undefined {
  const found = (usualBands(rows) ?? []).flatMap((band, k) =>
    drawnIn(band, bars, k === 0 ? at : band.stages[0].cells[0].at),
  );
  const isPlain = !isBracketed && !isFullyRuled(bars);
  return found.some((drawn) => isShaped(drawn, bars) && (isPlain || fitsItsSize(drawn) || addsUp(drawn)))
    ? found
    : undefined;
}

/** A table of results may share any other look, so it needs sums that fit, or a label for its weights. */
function unusualTableaux({ rows, bars }: Grid, at: Place): Drawn[] {
  const band = unusualBand(rows);
  if (!band) return [];
  const isRuled = bars.has(0) || rows.some(({ hasRuleAbove }) => hasRuleAbove);
  const isUnbroken = !isFullyRuled(bars) && !band.stages.slice(1).some(({ hasRuleAbove }) => hasRuleAbove);
  const isSure = (drawn: Drawn): boolean => {
    const corner = drawn.weights[0].head;
    if (!isShaped(drawn, bars) || !(isRuled || isEmpty(corner))) return false;
    if (!fitsItsSize(drawn)) return drawn.stages.length > 2 && addsUp(drawn);
    return addsUp(drawn) || (bars.has(0) && (isWeightsLabel(corner) || (isEmpty(corner) && isUnbroken)));
  };
  const found = drawnIn(band, bars, at);
  return found.some(isSure) ? found : [];
}

/** The Butcher tableaux in a grid. One in brackets is most likely a block matrix. */
export function tableauxIn({ rows, bars }: Grid, at: Place, isBracketed: boolean): Drawn[] {
  const grid = { rows: contentRows(rows), bars };
  if (widthOf(grid.rows) < 2) return [];
  return usualTableaux(grid, at, isBracketed) ?? (isBracketed ? [] : unusualTableaux(grid, at));
}
