// Tries every form on a set of members, and keeps the reading that the names and the numbers bear out.
import { InputError } from '../../../expression/input-error.js';
import type { FormName } from '../../../scheme/forms/all.js';
import { isMatrix } from './cast.js';
import { isNamedNodes } from './extras.js';
import { best, credit, ENOUGH, total, type Draft } from './fit.js';
import { flowDrafts } from './flows.js';
import type { Rule } from './guide.js';
import { carriesSteps, entries, has, isLower, isZero, vectorOf, type Member } from './members.js';
import { hasNystromRows, nystromDraft } from './nystrom.js';
import { bestFilled, hasHoles } from './omitted.js';
import { isPlaceholder, membersFor, pairDraft, PART_MARKS, withPartnerMarked } from './pair.js';
import { registerDrafts } from './registers.js';
import { couplingAmong, rosenbrockDraft } from './rosenbrock.js';
import { isNamedWeights, tableauDrafts, withExtras, type Setting } from './tableau.js';

export interface Context extends Setting {
  readonly rule: Rule;
  /** The names and the comment that stand by the members. */
  readonly words: string;
  /** The file speaks of such methods at all, or of splittings. */
  readonly isOnSubject: boolean;
  readonly isOnSplitting: boolean;
}

/** Why members that look like a method were not read. */
export interface Refusal {
  readonly reason: string;
  readonly used: readonly Member[];
  /** They are of a kind that is not checked, so no other sight of them makes a method either. */
  readonly isForeign?: boolean;
}

const HINTS: Partial<Record<FormName, RegExp>> = {
  williamson: /2N(?![a-z])|[Ww]illiamson/,
  lowStorage2R: /[2-5]R(?![a-z])|[Hh]ouwen/,
  splitting: /sympl|split|sprk/i,
};

/** The matrices that may be the A of a tableau, the best name for each part. */
function matricesAmong(members: readonly Member[], { isOnSubject }: Context): Member[] {
  const candidates = members.filter(
    (member) =>
      member.marks.every((mark) => PART_MARKS.includes(mark)) && (member.prefix === '' || member.stem === ''),
  );
  const isNamed = (member: Member): boolean =>
    member.stem === 'a' && (member.depth > 0 || member.name === 'A' || member.rank < 0);
  const isFlat = ({ depth, name, rows }: Member): boolean =>
    depth === 1 && !(name === 'A' && rows.flat().length === 1);
  const named = candidates.filter(isNamed);
  const others = candidates.filter(
    (member) => member.depth === 2 && (isMatrix(member) || member.stem === 'beta'),
  );
  const chosen = [
    named.filter(({ depth, unknown }) => depth !== 1 || unknown?.hadNumbers).length > 0
      ? named.filter((member) => !isFlat(member) || member.marks.length > 0 || member.unknown)
      : [],
    others.filter(({ stem }) => stem === 'beta' || stem === 'b'),
    others.filter(({ stem }) => stem === 'alpha' || stem === 'tableau'),
    named,
    others.filter(({ stem }) => stem === '' && isOnSubject).slice(0, 1),
  ].find(({ length }) => length > 0);
  return (chosen ?? []).filter(
    (member, k, all) => all.findIndex(({ marks }) => marks.join() === member.marks.join()) === k,
  );
}

/** The arrays as they stand, so that reading them says what is wrong with them. */
function malformed(matrices: readonly Member[], members: readonly Member[]): Draft | undefined {
  const parts = matrices.map((matrix) => {
    const beside = membersFor(
      matrix,
      matrices.filter((other) => other !== matrix),
      members,
    );
    const weights = beside.filter(
      (member) => isNamedWeights(member) && (member.depth > 0 || matrix.depth === 0),
    );
    return {
      matrix,
      b: weights.find((member) => member.rank < 3 || vectorOf(member) || member.unknown?.hadNumbers),
      c: beside.find((member) => isNamedNodes(member) && member.depth > 0),
    };
  });
  const used = parts.flatMap(({ matrix, b, c }) => [matrix, b, c]).filter((member) => member !== undefined);
  const isWritten = (member?: Member): boolean =>
    member !== undefined && (member.unknown?.hadNumbers ?? !isZero(member));
  const [{ matrix, b }] = parts;
  if (!b || matrix.stem !== 'a' || matrix.isIndexed || !(isWritten(matrix) || isWritten(b))) return undefined;
  if ((matrix.depth < 2 && !matrix.unknown && matrix.rank >= 0) || (matrix.unknown && b.isIndexed))
    return undefined;
  if ([matrix, b].every(({ unknown }) => unknown?.isFromBranches)) return undefined;
  const wide = used.find((member) => member.stem !== 'a' && !member.unknown && !vectorOf(member));
  const error =
    wide &&
    new InputError(
      `${wide.name} is a matrix where a vector is needed`,
      'Name the vector with --map.',
      wide.at,
    );
  const prefixes = parts.length > 1 ? ['explicit.', 'implicit.'] : [''];
  const arrays = parts.flatMap((part, k) =>
    Object.entries({
      A: part.matrix.rows,
      b: [(part.b && vectorOf(part.b)) ?? []],
      c: part.c && [vectorOf(part.c) ?? []],
    }).map(([key, rows]) => [prefixes[k] + key, rows] as const),
  );
  return {
    form: 'butcher',
    arrays: Object.fromEntries(arrays),
    used,
    assumed: [],
    isPlain: true,
    score: 0,
    error,
    isBroken: true,
  };
}

function singleDraft(matrix: Member, beside: readonly Member[], context: Context): Draft | undefined {
  const least = context.rule.form === 'butcher' ? 0 : matrix.stem === '' ? 2 * ENOUGH : ENOUGH;
  const draft = best(
    bestFilled(matrix, (filled) => tableauDrafts(filled, beside, context)).filter(
      ({ isPlain, score }) => isPlain === true || score >= least,
    ),
  );
  return draft && withExtras(draft, beside, context);
}

/** A table of one stage that is filled entry by entry sets no entry of its matrix. */
function withUnsetMatrix(members: readonly Member[], { isRecord, isOnSubject }: Context): readonly Member[] {
  const lists = members.filter(({ depth, stem }) => depth > 0 && stem !== 'c');
  const [b] = lists;
  const isBare =
    isRecord && isOnSubject && lists.length === 1 && b.isOpen && b.name === 'b' && b.rows.flat().length === 1;
  return isBare
    ? [{ ...b, name: 'A', label: 'A', stem: 'a', depth: 2, rows: [[entries.zero]] }, ...members]
    : members;
}

function butcherDrafts(given: readonly Member[], context: Context): (Draft | Refusal)[] {
  const members = withPartnerMarked(withUnsetMatrix(given, context));
  const all = matricesAmong(members, context);
  const matrices = all.filter((matrix) => all.length === 1 || !isPlaceholder(matrix, members));
  const tagged = matrices.filter((matrix) => has(matrix, 'explicit', 'implicit'));
  const two = tagged.length === 2 ? tagged : matrices.length === 2 ? matrices : [];
  const isKnown = two.every(({ unknown }) => !unknown);
  const pair =
    two.length > 0 && isKnown ? pairDraft(two, members, context, context.rule.defaultWeights) : undefined;
  const isHalf = (b: Draft['arrays'][string]): boolean => !(Math.abs(total(b?.[0] ?? []) - 1) < 0.1);
  const twoStep = 'it has two matrices whose weights do not each add up to 1, as in a two-step method';
  if (pair && tagged.length === 0 && isHalf(pair.arrays['explicit.b']) && isHalf(pair.arrays['implicit.b']))
    return [{ reason: twoStep, used: pair.used }];
  if (pair) return [pair];
  if (two.length > 0 && (tagged.length > 0 || !isKnown)) {
    const broken = malformed(
      has(two[0], 'implicit') || has(two[1], 'explicit') ? two.toReversed() : two,
      members,
    );
    if (broken) return [broken];
    if (tagged.length > 0)
      return [{ reason: 'its explicit and implicit parts could not be put together', used: two }];
  }
  const singles = matrices.flatMap((matrix) => {
    const beside = membersFor(
      matrix,
      all.filter(
        (other) => other !== matrix && (matrices.includes(other) || has(other, 'explicit', 'implicit')),
      ),
      members,
    );
    const own =
      matrices.length > 1 && matrix.marks.length > 0
        ? beside.filter((one) => !members.includes(one))
        : beside;
    const isUnknown =
      matrix.unknown ?? own.find((member) => isNamedWeights(member) && member.rank < 3)?.unknown;
    return (
      (isUnknown ? undefined : singleDraft(matrix, own, context)) ??
      malformed([{ ...matrix, marks: [] }], own) ??
      []
    );
  });
  return singles.length > 1 && singles.every(({ arrays }) => isHalf(arrays.b))
    ? [{ reason: twoStep, used: singles.flatMap(({ used }) => used) }]
    : singles;
}

function otherDraft(
  members: readonly Member[],
  { rule, words, isOnSubject, isOnSplitting }: Context,
): Draft | undefined {
  // Lists of unequal length fit the 2R form too: Heun's method and Verlet's have the same numbers.
  const isClearFlow = ({ score, used }: Draft): boolean =>
    isOnSubject && score >= 3 && new Set(used.map(({ rows }) => rows.flat().length)).size === 1;
  const drafts = [
    ...(isOnSubject || rule.form ? registerDrafts(members) : []),
    ...flowDrafts(members).filter((draft) => isOnSplitting || rule.form !== undefined || isClearFlow(draft)),
  ].map((draft) => ({ ...draft, score: draft.score + (HINTS[draft.form]?.test(words) ? 0.9 : 0) }));
  return best(drafts.filter(({ form, score }) => (rule.form ? form === rule.form : score >= 1.85)));
}

/** The methods among the members of one set, or why there is none. */
export function draftsAmong(members: readonly Member[], context: Context): (Draft | Refusal)[] {
  const { form } = context.rule;
  const allows = (...forms: FormName[]): boolean => form === undefined || forms.includes(form);
  const steps = members.filter((member) => carriesSteps(member) && member.depth === 2);
  if (steps.length === 2 && form === undefined)
    return [
      {
        reason: 'it seems to be a general linear method, which is not checked',
        used: members.filter(({ depth }) => depth === 2),
        isForeign: true,
      },
    ];
  const rosenbrock = allows('rosenbrock', 'rosenbrockTransformed') ? rosenbrockDraft(members) : undefined;
  const isSure = (draft?: Draft): draft is Draft =>
    draft !== undefined && (draft.isPlain === true || form !== undefined || draft.score >= ENOUGH);
  const coupling = couplingAmong(members.filter(({ prefix }) => prefix === ''));
  if (form !== 'butcher' && coupling.length > 0) {
    if (isSure(rosenbrock)) return [rosenbrock];
    const matrices = members.filter(
      (member) => isMatrix(member) && ['a', 'alpha'].includes(member.stem) && isLower(member.rows, 0),
    );
    const reason = `it has a second matrix ${coupling[0].name}, and does not fit a Rosenbrock method`;
    if (matrices.length > 0) return [{ reason, used: [...matrices, ...coupling] }];
  }
  const nystrom = allows('nystrom') ? nystromDraft(members) : undefined;
  if (nystrom) return [nystrom];
  const tableaux = allows('butcher') ? butcherDrafts(members, context) : [];
  const drafts = tableaux.filter((one) => 'form' in one);
  const secondOrder = form ? undefined : drafts.find((draft) => hasNystromRows(draft, members));
  if (secondOrder)
    return [
      {
        reason: 'its rows add up to c²/2, as in a Nyström method, but its weights are not those of one',
        used: secondOrder.used,
      },
    ];
  const partial = drafts.find(hasHoles);
  if (partial)
    return [{ reason: 'several rows lack entries, which seem to be computed elsewhere', used: partial.used }];
  // Two lists of one entry are implicit Euler, or else the simplest splitting.
  const isSplit = HINTS.splitting?.test(context.words) === true && members.every(({ depth }) => depth < 2);
  const flows = isSplit && form === undefined ? otherDraft(members, context) : undefined;
  if (flows?.form === 'splitting') return [flows];
  const isSettled = drafts.some(({ isPlain, isBroken }) => isPlain === true && !isBroken);
  const hasStrayWeights = drafts.every(
    ({ arrays: { b } }) => b !== undefined && credit(total(b[0]) - 1) === 0,
  );
  const rivals = [
    isSure(rosenbrock) ? rosenbrock : undefined,
    isSettled && !hasStrayWeights ? undefined : otherDraft(members, context),
  ];
  const rival = best(rivals.filter((draft) => draft !== undefined));
  const isAhead =
    rival &&
    (rival.isPlain === true ||
      drafts.every(({ score }) => rival.score > score - (isSettled && rival === rosenbrock ? 2.5 : 0)));
  return isAhead ? [rival] : tableaux;
}
