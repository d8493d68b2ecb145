// Undoes how arrays are packed: the weights above the embedded weights, two diagonals in one array, a tableau
// in one list or apart from its foot, and spare room after the last stage.
import type { Matrix } from '../../../number/field.js';
import { tabulate, transpose } from '../../../number/vector.js';
import { agreement, approximate, credit, total } from './fit.js';
import { cut } from './layouts.js';
import { carriesSteps, entries, isNil, padded, widthOf, type Entry, type Member } from './members.js';

/** The ways to cut an array in two: its two rows, its two columns, or the halves of a list. */
function halvesOf(member: Member): Matrix<Entry>[] {
  const { depth, rows, isOpen } = member;
  const width = widthOf(member);
  if (depth < 2) return width % 2 === 0 ? [cut(rows.flat(), [width / 2, width / 2]) ?? []] : [];
  const whole = isOpen ? rows.map((row) => padded(row, width)) : rows;
  return whole.every(({ length }) => length === width) ? [whole, transpose(whole)] : [];
}

/** Two sets of weights that add up to 1. One may have a slip, unless they may as well be a second matrix. */
function weightsIn(member: Member, mayBeMatrix: boolean): Member[] | undefined {
  const found = halvesOf(member).find((halves) => {
    const sums = halves.map(total);
    const fitting = sums.filter((sum) => credit(sum - 1) === 1).length;
    // With a slip in a list, the other half is not 0, as it would be in a list of plain weights.
    const fits = fitting > Number(mayBeMatrix) && sums.every((sum) => Math.abs(sum) > 1e-6);
    return halves.length === 2 && halves[0].length > 1 && fits;
  });
  return found?.map((half, k) => ({ ...member, depth: 1, rows: [half], marks: k === 0 ? [] : ['embedded'] }));
}

/** A whole tableau in one list, row by row. Its nodes or its weights must bear that out. */
function borderedIn(member: Member): Member | undefined {
  const flat = member.depth === 1 ? member.rows.flat() : [];
  const width = Math.floor(Math.sqrt(flat.length));
  const rows =
    width > 2 &&
    cut(
      flat,
      tabulate(Math.floor(flat.length / width), () => width),
    );
  if (!rows || rows.length > width + 1) return undefined;
  const sums = rows.map((row) => total(row.slice(1)));
  const nodes = agreement(approximate(rows.slice(0, width - 1).map(([c]) => c)), sums);
  const fits = nodes > 0 && nodes + credit(sums[width - 1] - 1) >= 1;
  return fits ? { ...member, stem: 'tableau', depth: 2, rows } : undefined;
}

/** The diagonals of a 3R method, each filled up with zeros at its end. */
function diagonalsIn(member: Member): Member[] | undefined {
  const { rows, depth } = member;
  const { length } = rows.at(0) ?? [];
  const isBand =
    depth === 2 &&
    rows.length > 1 &&
    length > rows.length + 1 &&
    rows.every(
      (row, k) =>
        row.length === length && !entries.isZero(row[length - k - 1]) && row.slice(length - k).every(isNil),
    );
  return isBand
    ? rows.map((row, k) => ({ ...member, depth: 1, rows: [row.slice(0, length - k)] }))
    : undefined;
}

/** The rows of nodes and matrix in one table, and the rows of weights under the same border in another. */
function withFootJoined(members: readonly Member[]): readonly Member[] {
  const tables = members.filter(({ stem, depth }) => stem === 'tableau' && depth === 2);
  if (tables.length !== 2) return members;
  const [body, foot] = tables;
  const fits =
    widthOf(body) === body.rows.length + 1 && widthOf(foot) === widthOf(body) && foot.rows.length < 3;
  const names = { name: `${body.name} over ${foot.name}`, label: undefined, prefix: '' };
  const whole = { ...body, ...names, rows: [...body.rows, ...foot.rows] };
  return fits ? [whole, ...members.filter((member) => !tables.includes(member))] : members;
}

/** Arrays that are sized for the largest method, beside the number of stages. Only zeros are cut off. */
function withoutSpareRoom(members: readonly Member[]): readonly Member[] {
  const count = members.find(({ name, depth }) => depth === 0 && /^(n|num)?_?stages?_?$/i.test(name));
  const stages = count?.rows[0][0].approximation ?? 0;
  const weights = members.find(({ stem, depth }) => ['b', 'm', 'w'].includes(stem) && depth === 1);
  const room = weights ? widthOf(weights) : 0;
  if (!Number.isInteger(stages) || stages < 1 || room <= stages + 1) return members;
  const triangle = (size: number): number => (size * (size - 1)) / 2;
  const shorter = members.map((member) => {
    const width = widthOf(member);
    const length = width === room ? stages : width === triangle(room) ? triangle(stages) : Infinity;
    const rows = member.rows.slice(0, stages).map((row) => row.slice(0, length));
    return length === Infinity ? member : { ...member, rows };
  });
  const nonzeros = (all: readonly Member[]): number =>
    all.flatMap(({ rows }) => rows.flat()).filter((entry) => !entries.isZero(entry)).length;
  return nonzeros(shorter) === nonzeros(members) ? shorter : members;
}

export function unstacked(given: readonly Member[]): Member[] {
  const members = withoutSpareRoom(withFootJoined(given));
  const matrices = members.filter(({ stem }) => stem === 'a');
  const hasTwin = (b: Member): boolean =>
    b.depth === 2 && matrices.some((a) => a.rows.length === b.rows.length && widthOf(a) === widthOf(b));
  // Two arrays of one wide shape are α and β of some kind.
  const isTooLong = (b: Member): boolean =>
    !(hasTwin(b) && widthOf(b) > b.rows.length) &&
    matrices.some((a) => a.depth === 1 || (a.depth === 2 && 2 * a.rows.length <= b.rows.length * widthOf(b)));
  const hasSteps = members.some(carriesSteps);
  const weights = members.filter(
    ({ stem, depth, marks }) => ['b', 'w'].includes(stem) && depth > 0 && marks.length === 0,
  );
  return members.flatMap((member) => {
    if (member.marks.length > 0 || member.isIndexed || hasSteps) return member;
    if (['', 'tableau'].includes(member.stem)) return borderedIn(member) ?? member;
    if (member.stem === 'a') return diagonalsIn(member) ?? member;
    return (
      (isTooLong(member) &&
        weights.includes(member) &&
        weights.every((other) => other === member || other.prefix !== member.prefix) &&
        weightsIn(member, hasTwin(member) || member.rows.length === widthOf(member))) ||
      member
    );
  });
}
