// What stands beside a matrix and its weights: nodes, embedded or error weights, and dense output.
// A name that says the role is obeyed whatever the numbers are, so that a slip shows. Others must fit.
import type { Matrix, Vector } from '../../../number/field.js';
import { floats } from '../../../number/floats.js';
import { rowSums, sum, tabulate, transpose } from '../../../number/vector.js';
import type { Tableau } from '../../../scheme/method.js';
import { agreement, approximate, best, credit, moments, MOMENTS } from './fit.js';
import { entries, has, isZero, padded, vectorOf, widthOf, type Entry, type Member } from './members.js';

export interface Extra {
  readonly member: Member;
  readonly rows: Matrix<Entry>;
  readonly assumed: readonly string[];
  readonly score: number;
}

function mayBeNodes(member: Member): boolean {
  const { stem, marks } = member;
  if (stem === 'b') return marks.length === 0;
  return ['c', 'alpha', 'a', 'd', 't', ''].includes(stem) && !has(member, 'embedded', 'error');
}

export function isNamedNodes(member: Member): boolean {
  return member.stem === 'c' && member.marks.length === 0 && member.prefix === '';
}

/** Numbers such as `c6` may count on past the stages whose node is 1, which need none. */
function withGapsAtOne(given: Vector<Entry>, wanted: Vector<number>): Entry[] {
  const c = [...given];
  wanted.forEach((node, i) => {
    if (
      i < c.length &&
      c.length < wanted.length &&
      credit(node - 1) === 1 &&
      credit(c[i].approximation - 1) === 0 &&
      !c[i].isUnset
    )
      c.splice(i, 0, entries.zero);
  });
  return c;
}

/**
 * The nodes among some vectors, with a score from 0 to 2. `missing` gives a node that the source leaves out.
 * The first node is often left out, and numbers such as `c1` may start at the second stage.
 */
export function nodesAmong(
  members: readonly Member[],
  wanted: Vector<number>,
  missing?: (stage: number, given: Vector<Entry>) => Entry,
): Extra | undefined {
  const options = members.flatMap((member) => {
    const given = mayBeNodes(member) ? vectorOf(member) : undefined;
    if (!given || given.length === 0 || (member.depth === 0 && (wanted.length > 1 || member.stem === '')))
      return [];
    const shift = `${member.name} was taken to start at the second stage.`;
    // The node of a stage that evaluates the new solution may follow.
    const beforeLast = given.length === wanted.length + 1 && given[wanted.length].approximation === 1;
    const ways = beforeLast ? [given.slice(0, -1)] : [given, [entries.zero, ...given]];
    if (member.isIndexed && !beforeLast) ways.push(withGapsAtOne([entries.zero, ...given], wanted));
    return ways.flatMap((c, offset) => {
      const isShort = c.length < wanted.length;
      if (c.length > wanted.length || (isShort && !member.isOpen)) return [];
      const isLeftOut = (entry: Entry, i: number): boolean =>
        member.isIndexed === true && entry.isUnset === true && wanted[i] !== 0;
      const full = padded(c, wanted.length);
      if (!missing && full.some(isLeftOut)) return [];
      const fit = agreement(
        full.map((entry, i) => (isLeftOut(entry, i) ? 0 : entry.approximation)),
        wanted.map((node, i) => (isLeftOut(full[i], i) ? 0 : node)),
      );
      const isSure = isNamedNodes(member) && (offset === 0 || wanted[0] === 0);
      if (!isSure && fit < 1 / 2) return [];
      const assumed = [
        ...(isNamedNodes(member) ? [] : [`${member.name} was taken as the nodes.`]),
        ...(offset > 0 ? [shift] : []),
        ...(full.some(isLeftOut) ? ['The nodes that are not given were taken as the row sums.'] : []),
      ];
      const rows = [full.map((entry, i) => (missing && isLeftOut(entry, i) ? missing(i, full) : entry))];
      return [{ member, rows, assumed, score: 2 * fit, isSure, offset }];
    });
  });
  // With a slip in the only node, no numbering fits better than another.
  const sure = options.filter(({ isSure }) => isSure);
  return best(
    (sure.length > 0 ? sure : options).filter(
      ({ member }, _, [first]) => member === first.member || sure.length === 0,
    ),
  );
}

/** Lower is surer. From `UNSURE` on, the name alone does not tell. */
function estimateRank(member: Member): number {
  const { stem, marks, prefix } = member;
  if (has(member, 'dense', 'guess', 'diagonal')) return Infinity;
  const isWeights = ['b', 'w', 'alpha', 'beta', 'm', 'c', 'gamma', 'e', 'd', ''].includes(stem);
  const marked = (['embedded', 'hat', 'error', 'tilde'] as const).findIndex((mark) => marks.includes(mark));
  if (isWeights && marked >= 0)
    return (
      marked +
      (prefix !== '' || stem === '' || (['c', 'gamma'].includes(stem) && marked % 2 === 1) ? UNSURE : 0)
    );
  if (stem === 'b' && prefix === '2') return 4;
  return stem === 'e' ? UNSURE : isWeights ? UNSURE + (stem === 'd' ? 1 : 2) : Infinity;
}

const UNSURE = 5;

export interface Estimate extends Extra {
  readonly kind: 'Embedded' | 'Error';
}

/**
 * Embedded weights, or their difference from the weights. `momentsOf` is undefined for a length that cannot be.
 * `trustsLetters`: a bare `e` or `d` can be nothing else here.
 */
export function estimateAmong(
  members: readonly Member[],
  momentsOf: (weights: Vector<Entry>, member: Member) => readonly number[] | undefined,
  trustsLetters: boolean,
): Estimate | undefined {
  // Of `E3` and `E5`, the number is the order.
  const ranked = members.map((member) => ({
    member,
    rank: estimateRank(member) - (Number(member.prefix) || 0) / 1000,
  }));
  for (const { member, rank } of ranked
    .filter(({ rank }) => rank < Infinity)
    .sort((x, y) => x.rank - y.rank)) {
    const weights =
      (member.depth > 0 || has(member, 'embedded', 'hat')) && !isZero(member) ? vectorOf(member) : undefined;
    const values = weights && momentsOf(weights, member)?.slice(0, 2);
    if (!weights || !values || weights.some(({ error }) => error)) continue;
    const distance = (targets: readonly number[]): number =>
      values.reduce((all, value, k) => all + Math.abs(value - targets[k]), 0);
    const seemsError = distance([0, 0]) < distance(MOMENTS);
    const isError = has(member, 'error') || member.stem === 'e' || (seemsError && !has(member, 'embedded'));
    const score = values.reduce((all, value, k) => all + credit(value - (isError ? 0 : MOMENTS[k])), 0);
    const isTrusted = Math.ceil(rank) < UNSURE || (trustsLetters && ['e', 'd'].includes(member.stem));
    if (!isTrusted && score < 1.9) continue;
    const what = isError ? 'the difference of the weights and the embedded weights' : 'embedded weights';
    const assumed = isError || Math.ceil(rank) >= UNSURE ? [`${member.name} was taken as ${what}.`] : [];
    return { member, rows: [weights], assumed, score, kind: isError ? 'Error' : 'Embedded' };
  }
  return undefined;
}

export function isEstimate(member: Member): boolean {
  return member.depth > 0 && vectorOf(member) !== undefined && estimateRank(member) <= UNSURE;
}

export function estimateMoments(tableau: Tableau<number>, weights: Vector<Entry>): number[] {
  return moments(tableau, approximate(padded(weights, tableau.b.length)));
}

function denseLayouts({ rows, depth, isIndexed }: Member, stages: number): [string, Matrix<Entry>][] {
  const width = widthOf({ rows });
  const length = isIndexed ? Math.max(stages, rows.length) : rows.length;
  const whole = tabulate(length, (i) => padded(rows.at(i) ?? [], width));
  // The polynomial of the first stage starts with θ, which numbers such as `r12` leave out.
  if (isIndexed && whole.every(([first]) => first.isUnset)) whole[0][0] = entries.one;
  const ways: [string, Matrix<Entry>][] = [
    ['row', whole],
    ['column', transpose(whole)],
  ];
  return ways.slice(depth === 1 ? 1 : 0).flatMap(([line, matrix]) => {
    const orders: [string, Matrix<Entry>][] = [
      [`θ, θ², … in each ${line}`, matrix],
      [`…, θ², θ in each ${line}`, matrix.map((row) => row.toReversed())],
    ];
    return orders.map(([what, one]): [string, Matrix<Entry>] =>
      one.every(([first]) => entries.isZero(first))
        ? [`${what}, beside a constant term of 0`, one.map((row) => row.slice(1))]
        : [what, one],
    );
  });
}

/** Polynomials bᵢ(θ), for the stages of `b` or for one more. */
export function denseAmong(members: readonly Member[], b: Vector<number>): Extra | undefined {
  const options = members.flatMap((member) => {
    const isNamed = has(member, 'dense') || member.stem === 'p';
    if (member.unknown || isZero(member) || (member.depth < 2 && !isNamed)) return [];
    return denseLayouts(member, b.length).flatMap(([what, rows]) => {
      if (rows.length !== b.length && rows.length !== b.length + 1) return [];
      const values = rows.map(approximate);
      const sums = transpose(values).map((column, k) => credit(sum(floats, column) - (k === 0 ? 1 : 0)));
      const ends = agreement(rowSums(floats, values), [...b, 0]);
      // One slip spoils one power of θ. Where more fail, some terms stand in the formulas.
      if (member.isIndexed && sums.filter((fit) => fit < 1).length > 1) return [];
      const score = ends + sum(floats, sums) / sums.length;
      const assumed = [`${member.name} was taken as dense output, with the coefficients of ${what}.`];
      return score >= (has(member, 'dense') ? 0 : ends === 0 ? Infinity : isNamed ? 1 / 2 : 1)
        ? [{ member, rows, assumed, score }]
        : [];
    });
  });
  return best(options);
}
