// Coefficients that stand beside a method and got no role. They withhold the tick.
import { mapMatrix } from '../../../number/vector.js';
import type { Caution } from '../../../scheme/reading.js';
import { isMatrix } from './cast.js';
import { credit, total } from './fit.js';
import { entries, has, vectorOf, widthOf, type Entry, type Member, type Numerals } from './members.js';
import type { Reading } from './readings.js';

export type IsUnused = (member: Member) => boolean;

export function fractionsIn({ rows }: Member): number {
  return rows.flat().filter(({ approximation: x }) => Number.isFinite(x) && !Number.isInteger(x)).length;
}

/** An array with numerals in this file that no method has read. */
export function unusedBy(readings: readonly Reading[], numerals: Numerals): IsUnused {
  const read = new Set(readings.flatMap((reading) => [...reading.numerals]));
  // A first entry such as `0/1`, which a form leaves out, has a numeral too.
  const nonzero = ({ rows }: Member): Member['rows'] =>
    rows.map((row) => row.filter((entry) => !entries.isZero(entry)));
  return (member) =>
    member.depth > 0 &&
    [...numerals(nonzero(member))].some((place) => place.endsWith(':') && !read.has(place));
}

/** The members of all the groups that show the method where it stands, but those that it was read from. */
export function membersBeside(reading: Reading): Member[] {
  const all = [reading, ...reading.echoes];
  const names = all.flatMap(({ draft }) => draft.used.map(({ name }) => name));
  return all
    .filter(({ sight: { group } }) => group.callDepth === 0 && group.site === reading.sight.group.site)
    .flatMap(({ sight }) => sight.members)
    .filter(({ name, isIndexed }) => isIndexed === true || !names.includes(name));
}

export function stagesOf({ draft }: Reading): number {
  return Math.max(...Object.values(draft.arrays).map((rows = []) => rows.at(0)?.length ?? 0));
}

/** Those that are about as long as the stages are many, or that have a coefficient's name and several fractions. */
export function unusedBeside(reading: Reading, isUnused: IsUnused): Member[] {
  const stages = stagesOf(reading);
  const isSized = (length: number): boolean => Math.abs(length - stages) <= 1;
  const isCoefficient = (member: Member): boolean => {
    const fits = isSized(member.rows.length) || member.rows.some(({ length }) => isSized(length));
    if (member.stem === '')
      return (
        (fits && stages > 2 && fractionsIn(member) > (isMatrix(member) ? 0 : 2)) ||
        (stages > 2 && fractionsIn(member) > 1 && addsUpAsWeights(member, stages)) ||
        mayBeWeights(member, reading)
      );
    return member.isIndexed ? fractionsIn(member) > 1 : fits || fractionsIn(member) > 2;
  };
  // `[c, A; 4, b]` is the same table, with its orders in the corner.
  const withoutCorner = (member: Member): Member => {
    const isCorner = ({ approximation }: Entry, i: number, j: number): boolean =>
      j === 0 && i >= stages && Number.isInteger(approximation);
    const isWhole = member.rows.length > stages && member.rows.every(({ length }) => length === stages + 1);
    return isWhole
      ? {
          ...member,
          rows: mapMatrix(member.rows, (entry, i, j) => (isCorner(entry, i, j) ? entries.zero : entry)),
        }
      : member;
  };
  return membersBeside(reading).filter((member) => isCoefficient(member) && isUnused(withoutCorner(member)));
}

/** To 1, or to 0 as error weights do. */
function addsUpAsWeights(member: Member, stages: number): boolean {
  const vector = vectorOf(member);
  return vector?.length === stages && [0, 1].some((sum) => credit(total(vector) - sum) === 1);
}

function mayBeWeights(member: Member, reading: Reading): boolean {
  const vector =
    reading.draft.takesRow && !has(member, 'hat', 'embedded', 'tilde') ? vectorOf(member) : undefined;
  return vector?.length === stagesOf(reading) && Math.abs(total(vector) - 1) < 0.1;
}

/** A second square matrix by the name of one, or weights where a row was taken for them, may make it another method. */
export function cautionOn(reading: Reading, unused: readonly Member[]): Caution[] {
  if (unused.length === 0) return [];
  const isSized = (length: number): boolean => Math.abs(length - stagesOf(reading)) <= 1;
  const isRival = (member: Member): boolean =>
    isMatrix(member) &&
    [member.rows.length, widthOf(member)].every(isSized) &&
    !member.isIndexed &&
    !has(member, 'guess', 'dense') &&
    member.prefix === '' &&
    ['a', 'b', 'c', 'gamma'].includes(member.stem);
  const byName = new Map(unused.toReversed().map(({ name, label }) => [name, label ?? name]));
  const mayChangeMethod = unused.some((member) => mayBeWeights(member, reading) || isRival(member));
  return [
    {
      kind: 'unused-coefficients',
      names: [...new Set(byName.values())].reverse(),
      mayChangeMethod,
      at: unused[0].at,
    },
  ];
}
