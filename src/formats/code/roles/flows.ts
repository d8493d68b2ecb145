// Reads the lengths of substeps: the two lists of a splitting, or the one list of a symmetric composition.
import { floats } from '../../../number/floats.js';
import { dot, rowSums, sum } from '../../../number/vector.js';
import { agreement, approximate, approximateMethod, credit, total, type Draft } from './fit.js';
import { entries, padded, vectorOf, type Member } from './members.js';

function splitting(first: Member, second: Member): Draft[] {
  const [a, given] = [vectorOf(first) ?? [], vectorOf(second) ?? []];
  const stages = Math.max(a.length, given.length);
  const isShort = (member: Member, length: number, spare: number): boolean =>
    length < stages - spare && !member.isOpen;
  if (isShort(first, a.length, 0) || isShort(second, given.length, 1)) return [];
  const arrays = { a: [padded(a, stages)], b: [padded(given, stages)] };
  const [ofA, ofB] = approximateMethod('splitting', arrays).parts;
  const elapsed = rowSums(floats, ofA.A);
  const residuals = [
    total(a) - 1,
    total(given) - 1,
    dot(floats, ofB.b, elapsed) - 1 / 2,
    dot(
      floats,
      ofB.b,
      elapsed.map((x) => x * x),
    ) -
      1 / 3,
  ];
  // With a slip neither order of the flows may fit. The one that ends with an empty substep is then the likelier.
  const shape = Number(entries.isZero(arrays.b[0][stages - 1])) + Number(entries.isZero(a[0]));
  const score =
    sum(floats, residuals.map(credit)) + shape / 10 + 1 / (100 + 100 * Math.abs(residuals[2]) || Infinity);
  const assumed = [
    `${first.name} and ${second.name} were taken as a splitting that starts with ${first.name}.`,
  ];
  return [{ form: 'splitting', arrays, used: [first, second], assumed, score }];
}

function composition(member: Member): Draft[] {
  const weights = vectorOf(member) ?? [];
  const values = approximate(weights);
  if (values.length < 3 || values.every((x) => x >= 0)) return [];
  const cubes = values.reduce((all, x) => all + x ** 3, 0);
  const score = credit(total(weights) - 1) + credit(cubes) + agreement(values, values.toReversed()) - 1;
  const assumed = [
    `${member.name} was taken as the weights of a composition of a symmetric method of order 2.`,
  ];
  return [{ form: 'composition', arrays: { composition: [weights] }, used: [member], assumed, score }];
}

export function flowDrafts(members: readonly Member[]): Draft[] {
  const vectors = members.filter((member) => member.depth > 0 && vectorOf(member)?.length);
  const named = vectors.filter(({ stem }) => stem !== '');
  const lists = named.length > 0 ? named : vectors.filter(({ rows }) => rows.flat().length > 1);
  if (members.some((member) => member.depth === 2 && !vectorOf(member))) return [];
  if (lists.length === 1) return composition(lists[0]);
  return lists.length === 2 ? [...splitting(lists[0], lists[1]), ...splitting(lists[1], lists[0])] : [];
}
