// The methods in a file of code, whatever its language: groups, then casts, drafts and readings, and then schemes.
import { InputError } from '../../../expression/input-error.js';
import { floats } from '../../../number/floats.js';
import { rowSums } from '../../../number/vector.js';
import type { Statement } from '../../../scheme/reading.js';
import type { Found, Input } from '../../reader.js';
import type { Seen } from '../seen.js';
import { ruleFor } from './cast.js';
import { isEstimate } from './extras.js';
import { approximateMethod, quadratureOrder } from './fit.js';
import { namesOf, titleOf, type Site } from './groups.js';
import { guidedPairs } from './guided-pairs.js';
import { numeralsWith, shareWithin, type Member } from './members.js';
import { readingsIn, type Reading } from './readings.js';
import { schemeOf } from './scheme.js';
import { commentsAt, nameGivenBy, statedAround, statedBy, statedIn, statedInName } from './stated.js';
import { SUBJECT } from './subject.js';
import { withoutComputed } from './computed-tables.js';
import { passedOver } from './unread.js';
import { cautionOn, membersBeside, unusedBeside, unusedBy } from './unused.js';

export const CODE_HINT =
  'It needs variables such as A and b, or Ae, be, Ai and bi. Name others as in --map A=M --map b=w.';

const LINEAR_SYSTEM = /\bA ?\\ ?b\b|solve\(A, ?b\)/;

/** Whether a file is worth parsing. One that was named always is, and so is any where roles are given. */
export function mayHoldMethods({ fromFolder, text, stem, guide }: Input): boolean {
  if (guide?.read?.some(({ roles }) => roles)) return true;
  if (!fromFolder || SUBJECT.test(text) || SUBJECT.test(stem)) return true;
  return !LINEAR_SYSTEM.test(text) && /(?:^|[\s.])A\w{0,20} {0,40}=|\ba_?21\b/m.test(text);
}

/** The readings of the whole method, without those of one of its parts. */
function wholesOf(reading: Reading): Reading[] {
  return [reading, ...reading.echoes.filter(({ core }) => shareWithin(reading.core, core) > 0.9)];
}

/** The prefix `rk_4` as the source spells it in `rk4_A`. */
function spelt(prefix: string, { used }: Reading['draft']): string {
  const pattern = new RegExp(prefix.replace(/[^A-Za-z\d_]/g, '.').replaceAll('_', '_?'));
  return used.map(({ name }) => pattern.exec(name)?.[0]).find(Boolean) ?? prefix;
}

function nameOf(reading: Reading, isAlone: boolean): string {
  const wholes = wholesOf(reading).filter(({ sight }) => sight.group.site === reading.sight.group.site);
  const given = wholes.map(({ sight }) => nameGivenBy(sight.group, sight.rule)).find(Boolean);
  const { group, prefix } = reading.sight;
  const title = titleOf(group.site);
  const own = [group.holder, spelt(prefix, reading.draft)].filter(Boolean).join('.');
  if (given === undefined && group.site.scope.kind === 'module' && own !== '') return own;
  return given ?? (title !== undefined && isAlone ? title : [title, own].filter(Boolean).join(' '));
}

/** A class gives its name to its only method. It tells apart functions of one name, or else their first parameter does. */
function namesFor(
  readings: readonly Reading[],
  isAlone: (one: Reading) => boolean,
  stem: string,
): (reading: Reading) => string {
  const names = new Map(readings.map((reading) => [reading, nameOf(reading, isAlone(reading))]));
  const counts = new Map<unknown, number>();
  for (const [{ sight }, name] of names)
    for (const key of [name, sight.group.site.outer]) counts.set(key, (counts.get(key) ?? 0) + 1);
  const takers = new Map<string, Set<string | undefined>>();
  for (const [{ sight }, name] of names)
    takers.set(name, (takers.get(name) ?? new Set()).add(sight.group.site.scope.takes));
  return (reading) => {
    const name = names.get(reading) ?? '';
    const { scope, outer } = reading.sight.group.site;
    if (name === '') return readings.length > 1 ? `${stem}, line ${reading.at.line}` : stem;
    const owner = outer?.scope.kind === 'class' && name === scope.name ? outer.scope.name : undefined;
    const types = takers.get(name) ?? new Set();
    const isOverload = name === scope.name && types.size > 1 && !types.has(undefined);
    if (owner === undefined) return isOverload ? `${name}(${scope.takes ?? ''})` : name;
    if (counts.get(outer) === 1 && /\d/.test(owner) && !/\d/.test(name)) return owner;
    return counts.get(name) === 1 ? name : `${owner}.${name}`;
  };
}

function statementsOf(
  reading: Reading,
  name: string,
  isAlone: (one: Reading) => boolean,
  seen: Seen,
  input: Input,
): Statement[] {
  const { draft, sight, at } = reading;
  const [{ A, b, bEmbedded }] = approximateMethod(draft.form, draft.arrays).parts;
  const nodes = rowSums(floats, A);
  const isLowerFirst =
    bEmbedded !== undefined && quadratureOrder(nodes, bEmbedded) > quadratureOrder(nodes, b);
  const shape = { stages: b.length, prefix: sight.prefix, isLowerFirst };
  const wholes = wholesOf(reading);
  const sites = wholes.filter(isAlone).map((one) => one.sight.group.site);
  const scopes = sites.flatMap(({ scope, outer }) => [
    scope,
    ...(outer?.scope.kind === 'class' ? [outer.scope] : []),
  ]);
  const comments = [
    ...scopes
      .filter(({ kind }) => kind !== 'file')
      .flatMap((scope) => commentsAt(seen.comments, scope.at.line, 3)),
    ...(isAlone(reading) && sight.group.site.outer ? [] : commentsAt(seen.comments, at.line, -1)),
  ];
  const all = [
    ...statedInName(name, ruleFor([name, ...namesOf(sight.group)], input).orderInName),
    ...wholes
      .filter((one) => one.sight.group.kind !== 'scope' || isAlone(one))
      .flatMap((one) => statedBy(one.sight.group, one.sight.rule, shape)),
    ...sites.flatMap((site) => statedAround(site, shape)),
    ...comments.flatMap(statedIn),
  ];
  const applies = {
    order: true,
    // With a second estimate, an order may be that of the other, or of both together.
    embeddedOrder:
      bEmbedded !== undefined &&
      !membersBeside(reading).some((member) => member.stem === 'e' && isEstimate(member)),
    denseOrder: Object.keys(draft.arrays).some((key) => key.endsWith('Dense') && draft.arrays[key]),
  };
  return Object.entries(applies).flatMap(
    ([key, isWanted]) => (isWanted && all.find(({ property }) => property === key)) || [],
  );
}

function checkMap(readings: readonly Reading[], { map, fromFolder }: Input): void {
  const labels = readings.flatMap(({ draft }) =>
    draft.used.flatMap(({ name, label }) => [name, label, `self.${name}`]),
  );
  const absent = Object.values(map).find((name) => !labels.includes(name));
  if (absent === undefined || fromFolder) return;
  throw new InputError(
    `--map: no variable "${absent}" is part of a tableau here`,
    'Check its spelling, and map the matrix too.',
  );
}

export function methodsIn(seen: Seen, input: Input): Found[] {
  const numerals = numeralsWith((name) => seen.constants.get(name)?.value);
  const { readings: all, sights } = readingsIn(seen, input, numerals);
  checkMap(all, input);
  const bySite = new Map<Site, Set<Reading>>();
  for (const reading of all)
    for (const { sight } of wholesOf(reading))
      bySite.set(sight.group.site, (bySite.get(sight.group.site) ?? new Set()).add(reading));
  const isAlone = ({ sight }: Reading): boolean => bySite.get(sight.group.site)?.size === 1;
  const names = namesFor(all, isAlone, input.stem);

  const { readings, computed } = withoutComputed(all, seen.file, names, input);
  const isUnused = unusedBy(readings, numerals);
  const unused = new Map(readings.map((reading) => [reading, unusedBeside(reading, isUnused)]));
  const warned = numerals([...unused.values()].flat().flatMap(({ rows }) => rows));
  const isUnnamed = (member: Member): boolean =>
    isUnused(member) && shareWithin(numerals(member.rows), warned) < 1;
  passedOver(seen, input, { readings, sights, isUnnamed }, computed).forEach(input.passOver);
  const found = readings.map((reading) => {
    const name = names(reading);
    const read = (): ReturnType<Found['read']> => {
      const scheme = schemeOf(reading, seen, input);
      const cautions = [...(scheme.cautions ?? []), ...cautionOn(reading, unused.get(reading) ?? [])];
      return { name, ...scheme, cautions, stated: statementsOf(reading, name, isAlone, seen, input) };
    };
    return { name, at: reading.at, read };
  });
  return [...found, ...guidedPairs(found, input, seen.language)];
}
