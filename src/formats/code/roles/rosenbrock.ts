// Reads a Rosenbrock method: α and Γ as papers print them, or a, C and γ as solvers store them.
import type { Matrix, Vector } from '../../../number/field.js';
import { floats } from '../../../number/floats.js';
import { rowSums, tabulate } from '../../../number/vector.js';
import { denseAmong, estimateAmong, nodesAmong, type Extra } from './extras.js';
import { approximate, approximateMethod, best, moments, weightsFit, type Draft } from './fit.js';
import { unpacked, type Layout } from './layouts.js';
import { entries, has, isLower, padded, squared, vectorOf, type Entry, type Member } from './members.js';
import { bestFilled } from './omitted.js';

const isWeights = (member: Member): boolean =>
  ['b', 'm', 'w'].includes(member.stem) && member.marks.every((mark) => mark === 'main');

function lowerLayouts(member: Member, stages: number): Layout[] {
  const { rows, depth, isOpen } = member;
  if (depth === 1) return unpacked(member, stages).filter(({ A }) => isLower(A, 1));
  if (rows.some(({ length }) => length > stages) || !isLower(rows, 1)) return [];
  if (rows.length === stages || (isOpen && rows.length < stages)) return [{ A: squared(rows, stages) }];
  const assumed = `${member.name} was taken to leave out the first row, which is zero.`;
  return rows.length === stages - 1 ? [{ A: squared([[], ...rows]), assumed }] : [];
}

/** Adds the row sums of α and of Γ. One that is left out repeats the one before it, or is 1 and 0 at the end. */
function withSums(draft: Omit<Draft, 'score'>, members: readonly Member[]): Draft {
  const [tableau] = approximateMethod(draft.form, draft.arrays).parts;
  const rest = members.filter((member) => member.depth === 1 && member.prefix === '');
  const vectors = rest.filter((member) => !draft.used.slice(0, 2).includes(member));
  const nodes = rowSums(floats, tableau.A);
  const c = nodesAmong(
    vectors.filter(({ stem }) => stem === 'c' || stem === 'alpha'),
    nodes,
    (i, given) => (i > 0 && nodes[i] === nodes[i - 1] && !given[i - 1].isUnset ? given[i - 1] : entries.one),
  );
  const asNodes = vectors
    .filter((member) => (member.stem === 'd' || member.stem === 'gamma') && !has(member, 'diagonal'))
    .map((member) => ({ ...member, stem: 'c', isIndexed: false }));
  const d = nodesAmong(asNodes, rowSums(floats, tableau.gamma ?? []));
  const sums = [c, d].filter((extra) => extra !== undefined);
  return {
    ...draft,
    arrays: { ...draft.arrays, c: c?.rows, d: d?.rows },
    used: [...draft.used, ...sums.map(({ member }) => member)],
    assumed: [...draft.assumed, ...(d ? [`${d.member.name} was taken as the row sums of Γ.`] : [])],
    score: sums.reduce((all, { score }) => all + score, weightsFit(tableau)),
  };
}

function withEstimate(draft: Draft, members: readonly Member[]): Draft {
  const { form, arrays } = draft;
  const key = form === 'rosenbrock' ? 'b' : 'm';
  const b = arrays[key]?.[0] ?? [];
  const rest = members.filter(({ name }) => draft.used.every((member) => member.name !== name));
  const momentsOf = (weights: Vector<Entry>, { isOpen }: Member): number[] | undefined => {
    if (weights.length > b.length || (weights.length < b.length && !isOpen)) return undefined;
    const [tableau] = approximateMethod(form, { ...arrays, [key]: [padded(weights, b.length)] }).parts;
    return moments(tableau, tableau.b);
  };
  const estimate = estimateAmong(
    rest.filter((member) => member.stem !== 'd' && !has(member, 'explicit', 'implicit', 'prime')),
    momentsOf,
    true,
  );
  const dense = form === 'rosenbrock' ? denseAmong(rest, approximate(b)) : undefined;
  const extras = [estimate, dense?.rows.length === b.length ? dense : undefined].filter(
    (extra): extra is Extra => extra !== undefined,
  );
  return {
    ...draft,
    arrays: {
      ...arrays,
      ...(estimate && { [key + estimate.kind]: [padded(estimate.rows[0], b.length)] }),
      ...(dense && extras.includes(dense) && { bDense: dense.rows }),
    },
    used: [...draft.used, ...extras.map(({ member }) => member)],
    assumed: [...draft.assumed, ...extras.flatMap(({ assumed }) => assumed)],
  };
}

/** A number named γ, the first row sum of Γ, or failing these any number. */
function diagonalsAmong(members: readonly Member[]): Member[] {
  const known = members.filter(({ rows, depth }) => depth < 2 && rows.at(0)?.length);
  return (
    [
      known.filter(({ stem, depth, prefix }) => stem === 'gamma' && depth === 0 && prefix === ''),
      known.filter(({ stem, depth }) => (stem === 'gamma' || stem === 'd') && depth === 1),
      known.filter(({ depth }) => depth === 0),
    ]
      .find(({ length }) => length > 0)
      ?.slice(0, 12) ?? []
  );
}

/** Each stage that is left out adds the one before it, and so does the new solution. */
function stifflyAccurate(rows: Matrix<Entry>, stages: number): Matrix<Entry> {
  const all = [...rows];
  while (all.length <= stages) {
    const last = all.length - 1;
    all.push([...padded(all[last], last).slice(0, last), entries.one]);
  }
  return all;
}

function draftsOf(first: Member, second: Member, members: readonly Member[]): Draft[] {
  const weights = members.find((member) => isWeights(member) && vectorOf(member)?.length);
  const stages = (weights && vectorOf(weights)?.length) ?? (second.depth === 2 ? second.rows.length : 0);
  if (stages === 0 || first.rows.length === 0 || (!weights && second.stem === 'gamma')) return [];
  const implied = weights ? undefined : stifflyAccurate(first.rows, stages);
  const b = [padded((weights ? vectorOf(weights) : implied?.[stages]) ?? [], stages)];
  const firsts = implied
    ? [
        {
          A: squared(implied, stages),
          assumed: 'The method was taken as stiffly accurate, which gives its weights.',
        },
      ]
    : lowerLayouts(first, stages);
  const used = [first, second, ...(weights ? [weights] : [])];
  return firsts.flatMap((a) =>
    lowerLayouts(second, stages).flatMap((other) => {
      const assumed = [a.assumed, other.assumed].filter((sentence) => sentence !== undefined);
      const isPlain = weights !== undefined && first.depth !== 1 && !first.isIndexed;
      // C has no diagonal, or else 1/γ or 0 in every row, so a matrix with γ itself on it is Γ.
      const isGamma =
        second.stem === 'gamma' ||
        members.some(
          ({ stem, depth, rows }) =>
            stem === 'gamma' && depth === 0 && rows[0][0].approximation === other.A[0][0].approximation,
        );
      if (isGamma && !isLower(other.A, 0))
        return [
          withSums(
            { form: 'rosenbrock', arrays: { alpha: a.A, gamma: other.A, b }, used, assumed, isPlain },
            members,
          ),
        ];
      return diagonalsAmong(members.filter((member) => !used.includes(member))).map((diagonal) => {
        const [[gamma]] = diagonal.rows;
        const what = diagonal.depth === 0 ? diagonal.name : `The first entry of ${diagonal.name}`;
        const common = {
          used: [...used, diagonal],
          assumed: [...assumed, `${what} was taken as the diagonal γ.`],
          isPlain: isPlain && diagonal.stem === 'gamma',
        };
        const whole = tabulate(stages, (i) => other.A[i].with(i, gamma));
        return withSums(
          second.stem === 'gamma'
            ? { ...common, form: 'rosenbrock', arrays: { alpha: a.A, gamma: whole, b } }
            : {
                ...common,
                form: 'rosenbrockTransformed',
                arrays: { a: a.A, C: other.A, gamma: [[gamma]], m: b },
              },
          members,
        );
      });
    }),
  );
}

/** A second triangular matrix Γ or C, which no Butcher tableau has. */
export function couplingAmong(members: readonly Member[]): Member[] {
  const isMatrix = ({ rows, depth }: Member): boolean =>
    depth === 2 && rows.length > 1 && rows.some(({ length }) => length > 1) && isLower(rows, 1);
  return members.filter((member) => ['gamma', 'c'].includes(member.stem) && isMatrix(member));
}

export function rosenbrockDraft(members: readonly Member[]): Draft | undefined {
  const plain = members.filter(
    ({ marks, prefix, unknown }) => marks.length === 0 && prefix === '' && !unknown,
  );
  const drafts = plain
    .filter(({ stem }) => stem === 'a' || stem === 'alpha')
    .flatMap((first) =>
      plain
        .filter(({ stem, depth }) => (stem === 'gamma' || stem === 'c') && depth === first.depth)
        .filter((second) => second.depth !== 1 || second.rows[0].length === first.rows[0].length)
        .filter(
          (second) => second.depth !== 2 || second.isIndexed === true || couplingAmong([second]).length > 0,
        )
        .flatMap((second) => bestFilled(first, (filled) => draftsOf(filled, second, members))),
    )
    .filter(({ arrays }) => isLower(arrays.a ?? arrays.alpha ?? [], 0));
  const chosen = best(drafts);
  return chosen && withEstimate(chosen, members);
}
