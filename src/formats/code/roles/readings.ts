// Reads every group of a file, and keeps one reading of each method that several groups show.
import type { Place } from '../../../expression/input-error.js';
import { ADJOINT_NAMES } from '../../../scheme/method.js';
import { ADJOINT_PREFIX, nameIn } from '../../../scheme/written.js';
import type { Input } from '../../reader.js';
import type { Scope, Seen } from '../seen.js';
import { castsIn, type Cast } from './cast.js';
import { draftsAmong, type Context, type Refusal } from './drafts.js';
import { approximate, type Draft } from './fit.js';
import { groupsIn, namesOf, type Group } from './groups.js';
import type { Rule } from './guide.js';
import { adjointAmong, keyedDrafts } from './keyed.js';
import { isZero, shareWithin, type Member, type Numerals } from './members.js';
import { commentsAt } from './stated.js';
import { foreignKind, SPLITTING, SUBJECT } from './subject.js';

/** One set of members, where it stands, and what was made of it. */
export interface Sight extends Cast {
  readonly group: Group;
  readonly rule: Rule;
  readonly words: string;
  readonly refusals: readonly Refusal[];
  /** It says that the weights are left out, and so how to take them. */
  readonly lacksWeights?: boolean;
}

export interface Reading {
  readonly draft: Draft;
  readonly sight: Sight;
  readonly at: Place;
  /** The numerals of all its arrays, and of those that define the method. */
  readonly numerals: ReadonlySet<string>;
  readonly core: ReadonlySet<string>;
  /** The other readings of the same method, or of a part of it. */
  readonly echoes: Reading[];
}

const isCore = (key: string): boolean => !/^[cd]$|Embedded|Error|Dense/.test(nameIn(key));

function isWithin({ at, lastLine }: Scope, line: number): boolean {
  return line >= at.line && line <= lastLine;
}

function isAtHome({ core, sight }: Pick<Reading, 'core' | 'sight'>): boolean {
  return [...core].some((place) => place.endsWith(':') && isWithin(sight.group.site.scope, parseInt(place)));
}

function readingOf(draft: Draft, sight: Sight, numeralsOf: Numerals): Reading {
  const arrays = Object.entries(draft.arrays);
  const { site, callDepth } = sight.group;
  const core = numeralsOf(arrays.flatMap(([key, rows]) => (isCore(key) ? (rows ?? []) : [])));
  const [{ at }] = draft.used
    .filter(({ stem }) => stem === draft.used[0].stem)
    .sort((u, v) => u.at.line - v.at.line);
  // A helper may have made the array that is filled here.
  const isOfHelper =
    at.file !== undefined || (!isWithin(site.scope, at.line) && (callDepth > 0 || isAtHome({ core, sight })));
  const numerals = numeralsOf(arrays.flatMap(([, rows]) => rows ?? []));
  return { draft, sight, at: isOfHelper ? site.scope.at : at, numerals, core, echoes: [] };
}

function withAdjoint(draft: Draft, adjoint: readonly Member[]): Draft {
  if (adjoint.length === 0 || draft.form !== 'butcher') return draft;
  const matrices = adjoint.map(({ rows }, k) => [ADJOINT_PREFIX + ADJOINT_NAMES[k], rows] as const);
  return {
    ...draft,
    arrays: { ...draft.arrays, ...Object.fromEntries(matrices) },
    used: [...draft.used, ...adjoint],
  };
}

function sightsIn(
  group: Group,
  seen: Seen,
  input: Input,
  numerals: Numerals,
  file: Pick<Context, 'isOnSubject' | 'isOnSplitting'>,
): [Sight, Draft[]][] {
  const { rule, casts } = castsIn(group, input, numerals);
  const all = casts.flatMap(({ members }) => members);
  if (all.every((member) => isZero(member) && !member.unknown?.hadNumbers)) return [];
  const { scope } = group.site;
  const comments = commentsAt(seen.comments, scope.at.line, 3);
  const words = [...namesOf(group), ...comments.map(({ text }) => text.slice(0, 600))].join(' ');
  const keyed = keyedDrafts(all);
  if (keyed.length > 0)
    return keyed.map((draft) => [
      { group, rule, words, refusals: [], prefix: draft.prefix, members: all },
      [draft],
    ]);
  const adjoint = adjointAmong(all);
  const isRecord = group.kind !== 'scope' && !group.isPositional;
  const lacksWeights =
    rule.defaultWeights !== undefined ||
    (group.kind === 'call' &&
      group.items.some(({ name, value }) => value.kind === 'nothing' && /^b[eit]?$/.test(name)));
  return casts.map((cast) => {
    const members = cast.members.filter(({ name }) => adjoint.every((matrix) => matrix.name !== name));
    const found = draftsAmong(members, { ...file, rule, words, isRecord, lacksWeights });
    const drafts = found
      .filter((one) => 'form' in one)
      .filter(({ used }) => used.some((member) => !isZero(member) || member.unknown));
    const kind = rule.form ? undefined : foreignKind(`${words} ${input.stem}`);
    const isForeign = (draft: Draft): boolean =>
      kind !== undefined &&
      (draft.isBroken === true ||
        foreignKind(namesOf(group).join(' ')) !== undefined ||
        !draft.isPlain ||
        members.filter(({ depth }) => depth === 2).length >
          draft.used.filter(({ depth }) => depth === 2).length);
    const refusals = [
      ...found.filter((one) => 'reason' in one),
      ...drafts.filter(isForeign).map(({ used }) => ({ reason: '', used })),
    ];
    return [
      { ...cast, group, rule, words, refusals, lacksWeights },
      drafts.filter((draft) => !isForeign(draft)).map((draft) => withAdjoint(draft, adjoint)),
    ];
  });
}

/** The nonzero numbers of each defining array, as text. */
function contentsOf({ draft }: Reading): string[] {
  return Object.entries(draft.arrays).flatMap(([key, rows = []]) =>
    isCore(key)
      ? [
          rows
            .flatMap(approximate)
            .filter((x) => x !== 0)
            .map((x) => x.toPrecision(12))
            .join(),
        ]
      : [],
  );
}

/** Whether a reading shows nothing but a method that another has. Where plain names give other numbers, it does not. */
function isEcho(reading: Reading, of: Reading): boolean {
  if (shareWithin(reading.core, of.numerals) < 1) return false;
  const { draft, sight } = reading;
  if (sight.group.site !== of.sight.group.site && shareWithin(reading.numerals, of.numerals) < 1)
    return false;
  if (
    !draft.isPlain ||
    draft.isBroken ||
    draft.assumed.length > of.draft.assumed.length ||
    sight.group.isPositional
  )
    return true;
  const contents = contentsOf(of);
  return contentsOf(reading).every((content) => contents.includes(content));
}

/** The fullest reading of a method goes first, from where its numbers stand. */
function merit(reading: Reading): number[] {
  const { core, draft, sight } = reading;
  const arrays = Object.values(draft.arrays).filter(Boolean).length;
  return [
    Number(!draft.isBroken),
    core.size,
    Number(isAtHome(reading)),
    -sight.group.callDepth,
    Number(sight.lacksWeights === true),
    reading.numerals.size,
    arrays,
    -draft.assumed.length,
  ];
}

function distinct(readings: readonly Reading[]): Reading[] {
  const ranked = readings
    .map((reading) => ({ reading, merit: merit(reading) }))
    .sort((x, y) => y.merit.map((value, k) => value - x.merit[k]).find(Boolean) ?? 0);
  const kept: Reading[] = [];
  const byNumeral = new Map<string | undefined, Reading[]>();
  for (const { reading } of ranked) {
    const first = [...reading.core].at(0);
    const original =
      first === undefined ? undefined : byNumeral.get(first)?.find((other) => isEcho(reading, other));
    if (original) original.echoes.push(reading);
    // A table that another file builds is that file's to report.
    else if (
      !reading.sight.group.at.file &&
      !(reading.draft.isBroken && reading.sight.group.kind === 'call' && reading.sight.group.isPositional)
    ) {
      kept.push(reading);
      for (const place of reading.numerals)
        if (!byNumeral.get(place)?.push(reading)) byNumeral.set(place, [reading]);
    }
  }
  return kept.sort((f, g) => f.at.line - g.at.line);
}

export function readingsIn(
  seen: Seen,
  input: Input,
  numerals: Numerals,
): { readings: Reading[]; sights: Sight[] } {
  const text = `${input.stem} ${input.text}`;
  const file = { isOnSubject: SUBJECT.test(text), isOnSplitting: SPLITTING.test(text) };
  const sights = groupsIn(seen.file).flatMap((group) => sightsIn(group, seen, input, numerals, file));
  const refused = sights.flatMap(([{ refusals }]) => refusals.filter(({ isForeign }) => isForeign));
  const foreign = numerals(refused.flatMap(({ used }) => used.flatMap(({ rows }) => rows)));
  const readings = sights
    .flatMap(([sight, drafts]) => drafts.map((draft) => readingOf(draft, sight, numerals)))
    .filter(({ core }) => core.size === 0 || shareWithin(core, foreign) < 1);
  return { readings: distinct(readings), sights: sights.map(([sight]) => sight) };
}
