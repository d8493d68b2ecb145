// Names everything that looks like a method and was not read: by its arrays, by its company, or by its digits.
import { coefficientsAt } from '../../glance.js';
import type { Input, PassedOver } from '../../reader.js';
import type { Seen } from '../seen.js';
import { isMatrix } from './cast.js';
import { itemsOf, titleOf, type Site } from './groups.js';
import type { Member } from './members.js';

import type { Reading, Sight } from './readings.js';
import { foreignKind, SUBJECT } from './subject.js';
import { fractionsIn, type IsUnused } from './unused.js';

const NO_TABLE = 'it has no table: its coefficients are written into its formulas, or are computed';
const INTERPOLANT = /interp|dense|extra.?stages|mid(?![a-z])/i;

function looksLikeCoefficients(members: readonly Member[]): boolean {
  const named = members.filter(({ stem }) => stem !== '');
  const long = members
    .flatMap(({ rows }) => rows.flat())
    .filter(({ approximation }) => String(approximation).length > 10);
  return (
    named.reduce((count, member) => count + fractionsIn(member), 0) >= 3 ||
    named.some((member) => isMatrix(member) && ['a', 'tableau'].includes(member.stem) && !member.isIndexed) ||
    long.length >= 6
  );
}

/** A matrix and weights whose entries are set one by one, and all depend on a constant that is not known. */
function spoiltIn({ members, group }: Sight): Member[] {
  // A helper's entries depend on what it is given.
  if (group.site.scope.variables.some(({ isParameter, value }) => isParameter && value.kind === 'unknown'))
    return [];
  const spoilt = members.filter(({ depth, rows }) => depth > 0 && rows.flat().some(({ error }) => error));
  const hasAny = (...stems: string[]): boolean => spoilt.some(({ stem }) => stems.includes(stem));
  return hasAny('a', 'alpha') && hasAny('b', 'm', 'w') ? spoilt : [];
}

function foreignReason(words: string, { stem, text }: Input): string | undefined {
  const kind = foreignKind(words) ?? foreignKind(`${stem} ${text.slice(0, 600)}`);
  return kind && `it seems to be ${kind}, which is not checked`;
}

function reasonFor({ refusals, words, group }: Sight, members: readonly Member[], input: Input): string {
  const error = members.flatMap(({ rows }) => rows.flat()).find((entry) => entry.error)?.error;
  const known =
    foreignReason(words, input) ?? refusals.find(({ reason }) => reason)?.reason ?? error?.message;
  if (known) return known;
  const names = members
    .slice(0, 6)
    .map(({ label, name }) => label ?? name)
    .join(', ');
  if (INTERPOLANT.test(`${titleOf(group.site) ?? ''} ${names}`))
    return `the coefficients in ${names} seem to be of a dense output, in a form or a place that is not checked`;
  const matrix = members.find((member) => member.stem === 'a' && isMatrix(member));
  return matrix
    ? `the matrix ${matrix.name} has no weights that fit it`
    : `the coefficients in ${names} make up no method of a form that is checked`;
}

export interface Account {
  readonly readings: readonly Reading[];
  readonly sights: readonly Sight[];
  /** Those that a method's own warning does not name. */
  readonly isUnnamed: IsUnused;
}

function unreadArrays(
  { readings, sights, isUnnamed }: Account,
  input: Input,
  isOnSubject: boolean,
): PassedOver[] {
  const read = new Set(readings.flatMap((reading) => [reading, ...reading.echoes]).map(({ sight }) => sight));
  const sites = new Set(Array.from(read, ({ group }) => group.site));
  const items = new Map<string, PassedOver>();
  const usual = new Set(readings.flatMap(({ draft }) => draft.used.map(({ name }) => name)));
  // However plain its numbers are, a matrix and more under the names that a method has are one too.
  const isAkin = ({ members }: Sight): boolean => {
    const alike = members.filter(({ name, depth }) => depth > 0 && usual.has(name));
    return alike.length > 1 && alike.some(({ depth }) => depth === 2) && alike.some(isUnnamed);
  };
  for (const sight of sights.filter(({ group }) => group.callDepth === 0 && !group.at.file)) {
    const { group, prefix, refusals } = sight;
    const spoilt = sites.has(group.site) ? [] : spoiltIn(sight);
    const members = sight.members.filter((member) => isUnnamed(member) || spoilt.includes(member));
    const isSuspect =
      spoilt.length > 0 ||
      refusals.some(({ used }) => used.some(isUnnamed)) ||
      (!read.has(sight) && (looksLikeCoefficients(members) || isAkin(sight)));
    const isAlone = !input.fromFolder && readings.length === 0 && members.some(({ stem }) => stem === 'a');
    const { scope } = group.site;
    const key = `${scope.at.line} ${scope.kind === 'file' ? prefix : ''}`;
    if (
      !isSuspect ||
      !(isOnSubject || isAlone || refusals.length > 0) ||
      items.has(key) ||
      members.length === 0
    )
      continue;
    const name = titleOf(group.site) ?? (prefix || (group.holder ?? '') || input.stem);
    const [{ at }] = members.toSorted((u, v) => u.at.line - v.at.line);
    items.set(key, { name, at: at.file ? scope.at : at, reason: reasonFor(sight, members, input) });
  }
  return [...items.values()];
}

const NAME_OF_METHOD = /(?:rk|RK|[Kk]utta|[Rr]osenbrock|[Rr]adau|[Ll]obatto)_?[A-Za-z]{0,3}\d/;
/** A constant such as `SOLVER_STRANG_2`, under which a macro enters a method into a list. */
const NAME_OF_ENTRY = /^[A-Z\d]+_[A-Z\d]+[_\d]/;

/** Scopes that have the name, the order, the stages, the kin or the digits of a method, and no table. */
function withoutTables(
  seen: Seen,
  input: Input,
  readings: readonly Reading[],
  named: readonly PassedOver[],
): PassedOver[] {
  const sites = readings
    .flatMap((reading) => [reading, ...reading.echoes])
    .map(({ sight }) => sight.group.site);
  const numerals = readings.flatMap((reading) =>
    [...reading.numerals].filter((place) => place.endsWith(':')).map((place) => parseInt(place)),
  );
  const accounted = new Set([
    ...sites.map(({ scope }) => scope.at.line),
    ...named.map(({ at }) => at.line),
    ...numerals,
  ]);
  // The type by which a function is chosen, as in `tableau(::Heun)`, has its table there.
  const titles = new Set([
    ...sites.flatMap((site) => [titleOf(site), ...(site.scope.kind === 'function' ? site.scope.labels : [])]),
    ...named.flatMap(({ name }) => [name, /\((.*)\)/.exec(name)?.[1]]),
  ]);
  const bases = new Set(
    sites
      .flatMap(({ scope, outer }) => [scope, outer?.scope])
      .flatMap((scope) => (scope?.kind === 'class' ? scope.labels : [])),
  );
  const lines = input.text.split('\n');
  for (const { at, lastLine } of seen.comments) lines.fill('', at.line, lastLine);
  const visit = (site: Site): PassedOver[] => {
    const { scope } = site;
    const { kind, name = '', at, lastLine, labels, children } = scope;
    const isKin = kind === 'class' && labels.some((base) => bases.has(base) || /tableau/i.test(base));
    if (isKin) bases.add(name);
    const inner = (): PassedOver[] => children.flatMap((child) => visit({ scope: child, outer: site }));
    const own = lines.slice(at.line - 1, lastLine);
    // A class that adds nothing to one with a table is that method under another name.
    const isAlias =
      kind === 'class' &&
      scope.variables.length + children.length === 0 &&
      labels.some((base) => titles.has(base));
    if (
      isAlias ||
      kind === 'file' ||
      kind === 'module' ||
      kind === 'branch' ||
      (titleOf(site) !== undefined && titles.has(titleOf(site))) ||
      own.some((_, k) => accounted.has(at.line + k))
    )
      return inner();
    const items = itemsOf(scope).filter(({ isParameter }) => !isParameter);
    const numbers = items.flatMap(({ name, value }) =>
      value.kind === 'scalar' ? [{ name, x: value.approximation }] : [],
    );
    const statesOrder = kind === 'class' && numbers.some(({ name }) => /^(get)?order(_value)?$/i.test(name));
    const hasStages = items.filter(({ name }) => /^(?:m_)?k_?\d$/i.test(name)).length > 1;
    const hasFractions = numbers.some(({ x }) => Number.isFinite(x) && !Number.isInteger(x));
    const isEntry =
      scope.calls.length > 0 &&
      (kind === 'block'
        ? titleOf(site) !== titleOf(site.outer)
        : /^c(pp)?$/.test(seen.language) && NAME_OF_ENTRY.test(name));
    const isStepper = kind === 'class' && readings.length === 0 && children.length > 0;
    const isNamed = isEntry || (NAME_OF_METHOD.test(name) && (hasFractions || isStepper));
    const hasDigits =
      kind !== 'class' && own.length < 2000 && coefficientsAt(own.join('\n'), 'tableau') !== undefined;
    if (!isKin && !statesOrder && !hasStages && !isNamed && !hasDigits) return inner();
    const parts = hasDigits && children.some((child) => child.name) ? inner() : [];
    const isDeclared = kind === 'class' && !hasFractions && !/\d\.\d|\d ?\/ ?\d/.test(own.join('\n'));
    return parts.length > 0
      ? parts
      : [
          {
            name: titleOf(site) ?? input.stem,
            at,
            reason: foreignReason(name, input) ?? NO_TABLE,
            ...(isDeclared && { isDeclared }),
          },
        ];
  };
  return visit({ scope: seen.file });
}

export function passedOver(
  seen: Seen,
  input: Input,
  account: Account,
  known: readonly PassedOver[],
): PassedOver[] {
  const isOnSubject = SUBJECT.test(`${input.stem} ${input.text}`);
  const unread = unreadArrays(account, input, isOnSubject);
  const named = [...known.filter(({ name }) => unread.every((item) => item.name !== name)), ...unread];
  // One fault of syntax spoils the lines after it too.
  const firsts = seen.gaps.filter(
    ({ error }, k) => k === 0 || (error.at?.line ?? 0) > seen.gaps[k - 1].lastLine + 5,
  );
  const gaps = firsts.map(({ error }) => ({
    name: input.stem,
    at: error.at ?? seen.file.at,
    reason: error.message,
  }));
  const others = isOnSubject ? [...withoutTables(seen, input, account.readings, named), ...gaps] : [];
  const distinct = new Map([...named, ...others].map((item) => [`${item.name} ${item.at.line}`, item]));
  return [...distinct.values()].sort((f, g) => f.at.line - g.at.line);
}
