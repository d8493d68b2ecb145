// Undoes how arrays are packed: the weights above the embedded weights, two diagonals in one array, a tableau
// apart from its foot, and spare room after the last stage.
import { credit, total } from './fit.js';
import { carriesSteps, entries, isNil, type Member } from './members.js';

/** Two rows that add up to 1, or one list of twice the length. One of the two may have a slip. */
function weightsIn(member: Member): Member[] | undefined {
  const flat = member.rows.flat();
  const halves = [flat.slice(0, flat.length / 2), flat.slice(flat.length / 2)];
  const isStack =
    member.depth === 2
      ? member.rows.length === 2 && member.rows[0].length === member.rows[1].length
      : flat.length % 2 === 0;
  const sums = halves.map(total);
  // With a slip in a list, the other half is not 0, as it would be in a list of plain weights.
  const fits = sums.some((sum) => credit(sum - 1) === 1) && sums.every((sum) => Math.abs(sum) > 1e-6);
  if (!isStack || flat.length < 4 || !fits) return undefined;
  return halves.map((half, k) => ({ ...member, depth: 1, rows: [half], marks: k === 0 ? [] : ['embedded'] }));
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

const widthOf = ({ rows }: Member): number => rows.at(0)?.length ?? 0;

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
  const cut = members.map((member) => {
    const width = widthOf(member);
    const length = width === room ? stages : width === triangle(room) ? triangle(stages) : Infinity;
    const rows = member.rows.slice(0, stages).map((row) => row.slice(0, length));
    return length === Infinity ? member : { ...member, rows };
  });
  const nonzeros = (all: readonly Member[]): number =>
    all.flatMap(({ rows }) => rows.flat()).filter((entry) => !entries.isZero(entry)).length;
  return nonzeros(cut) === nonzeros(members) ? cut : members;
}

export function unstacked(given: readonly Member[]): Member[] {
  const members = withoutSpareRoom(withFootJoined(given));
  // Two arrays of one oblong shape are α and β of some kind.
  const isTwin = (a: Member, b: Member): boolean =>
    a.rows.length === b.rows.length && widthOf(a) === widthOf(b) && widthOf(a) > a.rows.length;
  const isTooLong = (b: Member): boolean =>
    members.some(
      (a) =>
        a.stem === 'a' &&
        (a.depth === 1 || (a.depth === 2 && 2 * a.rows.length <= b.rows.flat().length && !isTwin(a, b))),
    );
  const hasSteps = members.some(carriesSteps);
  const weights = members.filter(
    ({ stem, depth, marks }) => ['b', 'w'].includes(stem) && depth > 0 && marks.length === 0,
  );
  return members.flatMap((member) => {
    if (member.marks.length > 0 || member.isIndexed || hasSteps) return member;
    if (member.stem === 'a') return diagonalsIn(member) ?? member;
    return (
      (isTooLong(member) &&
        weights.includes(member) &&
        weights.every((other) => other === member || other.prefix !== member.prefix) &&
        weightsIn(member)) ||
      member
    );
  });
}
