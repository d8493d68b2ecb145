// Reads one Butcher tableau from a matrix and the members beside it.
import type { Matrix, Vector } from '../../../number/field.js';
import { floats } from '../../../number/floats.js';
import { rowSums, sum } from '../../../number/vector.js';
import {
  denseAmong,
  estimateAmong,
  estimateMoments,
  isEstimate,
  isNamedNodes,
  nodesAmong,
} from './extras.js';
import { agreement, approximate, credit, ENOUGH, HANDICAP, total, weightsFit, type Draft } from './fit.js';
import { layoutsOf, type Layout } from './layouts.js';
import {
  entries,
  has,
  isLower,
  padded,
  squared,
  vectorOf,
  widthOf,
  type Entry,
  type Member,
} from './members.js';

export interface Setting {
  /** The members are the fields of a struct or the arguments of a call, so they belong together. */
  readonly isRecord: boolean;
  /** The weights are known to have a default. */
  readonly lacksWeights: boolean;
}

/** What a reading that follows the names is ahead by. A slip cannot give another reading that much more. */
export const LEAD_OF_NAMES = 2.5;

export function isNamedWeights(member: Member, matrix?: Member): boolean {
  if (member.marks.some((mark) => mark !== 'main') || !/^1?$/.test(member.prefix)) return false;
  const stems =
    matrix && matrix.stem !== 'a' ? ['w', ...(matrix.stem === 'b' ? [] : ['b'])] : ['b', 'w', 'alpha'];
  return stems.includes(member.stem) || has(member, 'main');
}

function draftOf(
  layout: Layout,
  weights: Vector<Entry>,
  [matrix, ...others]: readonly Member[],
  beside: readonly Member[],
): Draft & { readonly weightsScore: number } {
  const { A, diagonal } = layout;
  const b = padded(weights, A.length);
  const values = A.map(approximate);
  const used = [matrix, ...(diagonal ? [diagonal] : []), ...others];
  // A loop over the rows leaves one of them under another name.
  const rest = beside.filter(
    (member) =>
      !used.includes(member) &&
      (member.stem !== '' || !matrix.rows.some(([first]) => first === member.rows.at(0)?.[0])),
  );
  const nodes = nodesAmong(rest, rowSums(floats, values), (i) => sum(entries, A[i]));
  const second = nodes?.rows[0].at(1);
  if (matrix.isIndexed && second && !entries.isZero(second) && A[1].every(({ isUnset }) => isUnset)) {
    const filled = { ...layout, A: A.with(1, A[1].with(0, second)) };
    const draft = draftOf(filled, weights, [matrix, ...others], beside);
    return assuming(draft, 'A[2][1] is not given, and was taken as the second node.');
  }
  const weightsScore = weightsFit({ A: values, b: approximate(b) });
  return {
    form: 'butcher',
    arrays: { A, b: [b], c: nodes?.rows },
    used: [...used, ...(nodes ? [nodes.member] : [])],
    assumed: [...(layout.assumed ? [layout.assumed] : []), ...(nodes?.assumed ?? [])],
    score: weightsScore + (nodes?.score ?? 0) - (layout.isUnusual ? HANDICAP : 0),
    weightsScore,
  };
}

function assuming<D extends Draft>(draft: D, sentence: string, penalty = 0): D {
  return { ...draft, assumed: [sentence, ...draft.assumed], score: draft.score - penalty };
}

function withWeights(matrix: Member, weights: Member, beside: readonly Member[]): Draft[] {
  const b = vectorOf(weights);
  if (!b || b.length === 0) return [];
  const isNamed = isNamedWeights(weights, matrix);
  return layoutsOf(matrix, beside, weights).flatMap((layout) => {
    const draft = draftOf(layout, b, [matrix, weights], beside);
    // Where the shape of the matrix is a guess too, two conditions may hold by chance.
    if (!isNamed && matrix.depth < 2 && draft.score < 2 * ENOUGH) return [];
    if (!isNamed)
      return draft.weightsScore > 0 || matrix.stem !== 'a'
        ? [assuming(draft, `${weights.name} was taken as the weights.`)]
        : [];
    const isEmpty = layout.A.length === 1 && draft.weightsScore >= 1;
    const isPlain = matrix.stem === 'a' && (!layout.assumed || layout.isEvident === true || isEmpty);
    // Loose numbers such as `a21` and `b1` are common in other code too.
    if (!isPlain || (matrix.isIndexed && draft.score < ENOUGH)) return [draft];
    return [{ ...draft, isPlain, score: draft.score + LEAD_OF_NAMES }];
  });
}

/** The row that gives the new solution. Stages of a dense output may follow it, and an estimate ends with it. */
function withLastRow(matrix: Member, beside: readonly Member[], { lacksWeights }: Setting): Draft[] {
  const lengths = beside.filter(isEstimate).map((member) => vectorOf(member)?.length ?? 0);
  return layoutsOf(matrix, beside).flatMap((layout) => {
    const { A, diagonal } = layout;
    const last = A[A.length - 1];
    const readingOf = (stages: Matrix<Entry>, b: Vector<Entry>, row: string, penalty: number): Draft[] => {
      const draft = draftOf({ ...layout, A: stages }, b, [matrix], beside);
      const isPlain = lacksWeights && !layout.assumed && matrix.stem === 'a';
      if (!lacksWeights && lengths.length === 0 && draft.weightsScore < ENOUGH) return [];
      return [
        assuming(
          { ...draft, isPlain, takesRow: true },
          `${row} of ${matrix.name} was taken as the weights.`,
          penalty,
        ),
      ];
    };
    const withoutLast = A.slice(0, -1).map((row) => row.slice(0, -1));
    const end = Math.max(...lengths);
    // With a row more than it has columns, or with the first row left out, the last row need be no stage.
    const isTall =
      !matrix.isOpen &&
      A.length > 1 &&
      matrix.depth === 2 &&
      (matrix.rows.length < A.length
        ? isLower(A, 0)
        : matrix.rows.every(({ length }) => length === A.length - 1));
    const shorter =
      isTall || diagonal?.depth === 0 ? readingOf(withoutLast, last.slice(0, -1), 'The last row', 0.01) : [];
    const whole = isTall && !isLower(A, 0) ? [] : readingOf(A, last, 'The last row', 0.01);
    return [
      ...(isTall && end < A.length ? [...shorter, ...whole] : [...whole, ...shorter]),
      ...(matrix.isIndexed && end > 2 && end < A.length ? readingOf(A, A[end - 1], `Row ${end}`, 0.02) : []),
    ];
  });
}

/** As a book prints it: the nodes in the first column, and one or two rows of weights at the foot. */
function bordered(matrix: Member): Draft[] {
  const { rows, name } = matrix;
  const stages = widthOf(matrix) - 1;
  if (matrix.depth < 2 || stages < 1 || ![1, 2].includes(rows.length - stages)) return [];
  const A = squared(rows.slice(0, stages).map((row) => row.slice(1)));
  const c = rows.slice(0, stages).map((row) => row.at(0) ?? entries.zero);
  const [b, bEmbedded] = rows
    .slice(stages)
    .map((row) => [padded(row.length > stages ? row.slice(1) : row, stages)]);
  const nodes = { ...matrix, stem: 'c', marks: [], depth: 1 as const, rows: [c] };
  const draft = draftOf({ A }, b[0], [matrix], [nodes]);
  // One slip spoils the weights or a node, and not both.
  const isNodeOff = A.some((row, i) => credit(total(row) - c[i].approximation) === 0);
  if (isNodeOff && credit(total(b[0]) - 1) === 0) return [];
  const assumed = [
    `${name} was taken as a whole tableau, with the nodes at its left and the weights at its foot.`,
  ];
  return [{ ...draft, arrays: { ...draft.arrays, bEmbedded }, used: [matrix], assumed }];
}

/** Some call the nodes `b` and the weights `c`. From three stages on, no slip makes all of that fit. */
function exchanged({ arrays }: Draft, matrix: Member, beside: readonly Member[]): Draft[] | undefined {
  const [A, b] = [arrays.A ?? [], arrays.b?.[0] ?? []];
  if (A.length < 3 || agreement(approximate(b), A.map(total)) < 1 / 2 || credit(total(b) - 1) === 1)
    return undefined;
  const drafts = beside.filter(isNamedNodes).flatMap((weights) => withWeights(matrix, weights, beside));
  return drafts.some(({ score }) => score >= 2 * ENOUGH) ? drafts : undefined;
}

/** The readings of A, b and c. Where the names give one, no other vector is tried as the weights. */
export function tableauDrafts(matrix: Member, beside: readonly Member[], setting: Setting): Draft[] {
  const vectors = beside.filter(
    (member) =>
      vectorOf(member)?.length && (member.depth > 0 || (matrix.rows.flat().length <= 1 && member.rank < 3)),
  );
  const named = vectors.filter((member) => isNamedWeights(member, matrix));
  const byName = named.map((weights) => withWeights(matrix, weights, beside));
  const plain = byName.find((drafts) => drafts.some(({ isPlain }) => isPlain));
  if (plain) return exchanged(plain[0], matrix, beside) ?? plain;
  const isMarked = (member: Member): boolean =>
    has(member, 'error', 'embedded', 'dense') ||
    (matrix.stem === 'a' && has(member, 'hat', 'tilde', 'prime', 'bar'));
  const others = vectors.filter(
    (member) =>
      member.depth > 0 && !named.includes(member) && !isMarked(member) && !['d', 'e'].includes(member.stem),
  );
  const asNamed = byName.flat();
  const handicap = asNamed.length > 0 ? 2 * HANDICAP : 0;
  const hasWeights = named.some(({ stem, depth }) => stem !== 'alpha' && depth > 0);
  return [
    ...asNamed,
    ...others
      .flatMap((weights) => withWeights(matrix, weights, beside))
      .map((draft) => ({ ...draft, score: draft.score - handicap })),
    ...(hasWeights ? [] : [...withLastRow(matrix, beside, setting), ...bordered(matrix)]),
  ];
}

/** One more stage, which evaluates the new solution. */
function withFinalStage({ A = [], b: weights, c }: Draft['arrays']): Draft['arrays'] {
  const b = weights?.[0] ?? [];
  return { A: squared([...A, b]), b: [padded(b, b.length + 1)], c: c && [[...c[0], entries.one]] };
}

/** Adds embedded or error weights and dense output. Either may use the slope at the new solution. */
export function withExtras(draft: Draft, beside: readonly Member[], { isRecord }: Setting): Draft {
  const { A = [], b: [b] = [], bEmbedded } = draft.arrays;
  const rest = beside.filter((member) => !draft.used.includes(member));
  const longer = { A: squared([...A, b]).map(approximate), b: [...approximate(b), 0] };
  const lastWeighted = b.findLastIndex((entry) => !entries.isZero(entry));
  const momentsOf = (weights: Vector<Entry>, { isOpen }: Member): number[] | undefined =>
    weights.length <= longer.b.length && (isOpen === true || weights.length > lastWeighted)
      ? estimateMoments(longer, weights)
      : undefined;
  const estimate = bEmbedded ? undefined : estimateAmong(rest, momentsOf, isRecord || isLower(A, 0));
  const dense = denseAmong(
    rest.filter((member) => member !== estimate?.member),
    approximate(b),
  );
  const stages = Math.max(b.length, estimate?.rows[0].length ?? 0, dense?.rows.length ?? 0);
  const denseRows = (rows: Matrix<Entry>): Matrix<Entry> => (rows.length < stages ? [...rows, []] : rows);
  const extras = [estimate, dense].filter((extra) => extra !== undefined);
  return {
    ...draft,
    arrays: {
      ...draft.arrays,
      ...(stages > b.length && withFinalStage(draft.arrays)),
      ...(estimate && { [`b${estimate.kind}`]: [padded(estimate.rows[0], stages)] }),
      ...(dense && { bDense: denseRows(dense.rows) }),
    },
    used: [...draft.used, ...extras.map(({ member }) => member)],
    assumed: [
      ...draft.assumed,
      ...extras.flatMap(({ assumed }) => assumed),
      ...(stages > b.length ? [`Stage ${stages} was taken to evaluate the new solution.`] : []),
    ],
  };
}
