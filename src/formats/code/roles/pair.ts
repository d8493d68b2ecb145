// Reads an explicit and an implicit tableau as one IMEX pair.
import { agreement, approximate, best, ENOUGH, HANDICAP, total, type Arrays, type Draft } from './fit.js';
import type { Rule } from './guide.js';
import { entries, has, isLower, isZero, squared, vectorOf, type Member } from './members.js';
import type { Mark } from './names.js';
import { isNamedWeights, LEAD_OF_NAMES, tableauDrafts, withExtras, type Setting } from './tableau.js';

export const PART_MARKS: readonly Mark[] = ['explicit', 'implicit', 'tilde', 'hat'];

function without(member: Member, marks: readonly Mark[]): Member {
  return { ...member, marks: member.marks.filter((mark) => !marks.includes(mark)) };
}

/**
 * The members that go with a matrix, without the marks that say so: its own, and then those that the parts share.
 * `bhat` belongs to `Ahat` where there is one, and holds embedded weights where there is none.
 */
export function membersFor(matrix: Member, rivals: readonly Member[], members: readonly Member[]): Member[] {
  const own = matrix.marks.filter((mark) => PART_MARKS.includes(mark));
  const sides: Mark[] = own.length > 0 || rivals.length > 0 ? ['explicit', 'implicit'] : [];
  const foreign = [...rivals.flatMap(({ marks }) => marks), ...sides].filter(
    (mark) => PART_MARKS.includes(mark) && !own.includes(mark),
  );
  const free = members.filter(
    (member) => member !== matrix && !rivals.includes(member) && !has(member, ...foreign),
  );
  const owned = free
    .filter((member) => own.every((mark) => has(member, mark)))
    .map((member) => without(member, own));
  const isTagged = [matrix, ...rivals].every((one) => has(one, 'explicit', 'implicit'));
  const isFilled = (member: Member): boolean =>
    owned.some(
      ({ stem, marks, depth }) => stem === member.stem && depth > 0 && marks.join() === member.marks.join(),
    );
  const shared = free.filter(
    (member) =>
      own.length > 0 &&
      !has(member, ...own) &&
      !isFilled(member) &&
      (isTagged || member.depth === 0 || (rivals.length > 0 ? isNamedWeights(member) : member.stem === '')),
  );
  return [...owned, ...shared];
}

/** Beside `A`, a matrix of any name is the other part if just one of the two has a diagonal, and their row sums agree. */
export function withPartnerMarked(members: readonly Member[]): readonly Member[] {
  const [matrix, ...others] = members.filter(({ depth, stem }) => depth === 2 && stem === 'a');
  if (!(matrix as Member | undefined) || others.length > 0 || !isLower(matrix.rows, 1)) return members;
  const isExplicit = ({ rows }: Member): boolean => isLower(rows, 0);
  const partner = members.find(
    (member) =>
      (member.stem === 'b' || (member.stem === '' && isExplicit(matrix))) &&
      member.marks.every((mark) => mark === 'hat') &&
      member.depth === 2 &&
      member.rows.length === matrix.rows.length &&
      !vectorOf(member) &&
      isLower(member.rows, 1) &&
      isExplicit(member) !== isExplicit(matrix) &&
      agreement(member.rows.map(total), matrix.rows.map(total)) >= 1 / 2,
  );
  const marked = (member: Member): Member => ({
    ...member,
    stem: 'a',
    marks: [isExplicit(member) ? 'explicit' : 'implicit'],
  });
  return partner
    ? members.map((member) => (member === matrix || member === partner ? marked(member) : member))
    : members;
}

/** A part is often stored without the first stage, which it does not use. */
function withIdleFirstStage(draft: Draft): Draft {
  const { A = [], b: [b] = [], c } = draft.arrays;
  const { zero } = entries;
  return {
    ...draft,
    arrays: {
      A: squared([[], ...A.map((row) => [zero, ...row])]),
      b: [[zero, ...b]],
      c: c && [[zero, ...c[0]]],
    },
    assumed: [
      ...draft.assumed,
      `${draft.used[0].name} was taken to leave out a first row and column of zeros.`,
    ],
    isPlain: false,
  };
}

function withWeightsOf(other: Draft, matrix: Member, beside: readonly Member[], setting: Setting): Draft[] {
  const weights = { ...other.used[0], stem: 'b', marks: [], depth: 1 as const, rows: other.arrays.b ?? [] };
  const assumed = `${matrix.name} was taken to share the weights of ${other.used[0].name}.`;
  return tableauDrafts(matrix, [weights, ...beside], setting).map((draft) => ({
    ...draft,
    used: draft.used.filter((member) => member !== weights),
    assumed: [assumed, ...draft.assumed],
    isPlain: other.isPlain,
    score: draft.isPlain ? draft.score - LEAD_OF_NAMES : draft.score,
  }));
}

function prefixed(prefix: string, arrays: Arrays): Arrays {
  return Object.fromEntries(Object.entries(arrays).map(([key, rows]) => [prefix + key, rows]));
}

const stagesOf = ({ arrays }: Draft): number => arrays.A?.length ?? 0;

function joined(explicit: Draft, implicit: Draft): Draft {
  const weightsOf = ({ arrays }: Draft): number[] => approximate(arrays.b?.[0] ?? []);
  // Parts with the same weights share a dense output that only one of them has.
  const bDense =
    agreement(weightsOf(explicit), weightsOf(implicit)) >= 1 / 2
      ? (explicit.arrays.bDense ?? implicit.arrays.bDense)
      : undefined;
  return {
    form: 'butcher',
    arrays: {
      ...prefixed('explicit.', { bDense, ...explicit.arrays }),
      ...prefixed('implicit.', { bDense, ...implicit.arrays }),
    },
    used: [...explicit.used, ...implicit.used],
    assumed: [...new Set([...explicit.assumed, ...implicit.assumed])],
    isPlain: explicit.isPlain === true && implicit.isPlain === true,
    isGuess: explicit.isGuess,
    score: explicit.score + implicit.score,
  };
}

/** By their names, or else by their zeros: `At` is the explicit part for some authors and the implicit for others. */
export function pairDraft(
  matrices: readonly Member[],
  members: readonly Member[],
  setting: Setting,
  defaultWeights: Rule['defaultWeights'],
): Draft | undefined {
  const isTagged = matrices.some((matrix) => has(matrix, 'explicit', 'implicit'));
  const options = [matrices, matrices.toReversed()].flatMap(([first, second]) => {
    if (has(first, 'implicit') || has(second, 'explicit')) return [];
    const beside = [membersFor(first, [second], members), membersFor(second, [first], members)];
    const hasOwnWeights = beside[0].some((member) => member.depth > 0 && isNamedWeights(member));
    const mayShare = !hasOwnWeights && defaultWeights !== 'lastRow';
    const implicits = tableauDrafts(second, beside[1], setting);
    const explicits = tableauDrafts(first, beside[0], { ...setting, lacksWeights: true });
    return [...implicits, ...implicits.filter(({ isPlain }) => isPlain).map(withIdleFirstStage)].flatMap(
      (implicit) => {
        const sharing = mayShare ? withWeightsOf(implicit, first, beside[0], setting) : [];
        const own = mayShare && defaultWeights === 'otherPart' ? [] : explicits;
        const rows = implicit.arrays.A ?? [];
        // Unless the source says otherwise, a part without weights ends with its own last stage if that fits about as well.
        const guesses = sharing.map((draft) => ({ ...draft, isGuess: true, score: draft.score - HANDICAP }));
        return (setting.lacksWeights ? [...sharing, ...own] : [...own, ...guesses])
          .filter((explicit) => stagesOf(explicit) === rows.length)
          .filter(
            ({ arrays: { A = [] }, used }) =>
              isTagged ||
              (isLower(A, 0) &&
                !isLower(rows, 0) &&
                (isLower(rows, 1) || used[1]?.name !== implicit.used[1]?.name)),
          )
          .map((explicit) => ({
            parts: [explicit, implicit],
            beside,
            score: explicit.score + implicit.score,
          }));
      },
    );
  });
  const chosen = best(
    options.filter(({ parts, score }) => score >= 2 * ENOUGH || parts.every(({ isPlain }) => isPlain)),
  );
  if (!chosen) return undefined;
  const [explicit, implicit] = chosen.parts.map((part, k) => withExtras(part, chosen.beside[k], setting));
  return stagesOf(explicit) === stagesOf(implicit)
    ? joined(explicit, implicit)
    : joined(chosen.parts[0], chosen.parts[1]);
}

/** An empty part, or one whose matrix and weights are all zeros, only fills a slot. */
export function isPlaceholder(matrix: Member, members: readonly Member[]): boolean {
  const own = members.filter(
    (member) => matrix.marks.length > 0 && member.marks.join() === matrix.marks.join(),
  );
  return own.length > 0 && own.every((member) => member.stem === 'c' || (!member.unknown && isZero(member)));
}
