// Gives the items of a group their roles by name, and sorts them into sets that may each be one method.
import { InputError } from '../../../expression/input-error.js';
import { didYouMean } from '../../../expression/suggest.js';
import { transpose } from '../../../number/vector.js';
import type { Input } from '../../reader.js';
import type { Value } from '../seen.js';
import { namesOf, type Group, type Item } from './groups.js';
import type { Rule } from './guide.js';
import { withPiecesJoined } from './indexed.js';
import { cut } from './layouts.js';
import {
  contentOf,
  has,
  isZero,
  shareWithin,
  squared,
  vectorOf,
  type Member,
  type Numerals,
} from './members.js';
import { matches, roleOf, type Role } from './names.js';
import { unstacked } from './stacked.js';

/** The members that share a prefix, which they have lost. Those that were only lent to it keep theirs. */
export interface Cast {
  readonly prefix: string;
  readonly members: readonly Member[];
}

/** Keys for what is said of a method, and is no coefficient. */
export const FACT_KEYS = ['name', 'order', 'embeddedOrder', 'denseOrder'];
const KEYS = [
  ...['', 'explicit.', 'implicit.'].flatMap((part) =>
    ['A', 'b', 'c', 'bEmbedded', 'bError', 'bDense'].map((key) => part + key),
  ),
  ...'alpha beta gamma delta gamma1 gamma2 gamma3 B C d m Abar bbar diagonal'.split(' '),
];

function roleOfKey(key: string): Role {
  const role = roleOf(key.replace(/^diagonal$/, 'a_diagonal').replace(/(?<=^|\.)([bm])(?=[A-Z])/, '$1_'));
  if (role.stem !== '' && /^\d?$/.test(role.prefix)) return { ...role, rank: -1 };
  const hint = `Write KEY=VARIABLE. The keys are ${KEYS.join(', ')}.`;
  throw new InputError(`--map: unknown key "${key}"`, didYouMean(key, KEYS, hint));
}

/** The rules of the configuration that apply to a group, as one, with `--map` on top. */
export function ruleFor(names: readonly string[], { guide, map }: Pick<Input, 'guide' | 'map'>): Rule {
  const rules = (guide?.read ?? []).filter((rule) => rule.in === undefined || matches(rule.in, names));
  return [...rules, { roles: map }].reduce<Rule>(
    (all, rule) => ({
      ...all,
      ...rule,
      roles: { ...all.roles, ...rule.roles },
      ignore: { ...all.ignore, ...rule.ignore },
    }),
    {},
  );
}

function fullName({ name, variable }: Item, { kind, holder }: Group): string {
  return kind === 'struct' && holder ? `${holder}.${name}` : (variable ?? name);
}

export function isMeant(item: Item, group: Group, wanted: string | number): boolean {
  if (typeof wanted === 'number') return item.position === wanted && group.callDepth === 0;
  return matches(wanted, [
    item.name,
    fullName(item, group),
    ...(group.kind === 'struct' ? [`self.${item.name}`] : []),
  ]);
}

/** A matrix as the configuration says that it is stored, so that the mathematics does not choose. */
function laidOut({ rows, depth }: Pick<Member, 'rows' | 'depth'>, { layout }: Rule): Partial<Member> {
  if (!layout) return {};
  const flat = rows.flat();
  const size = Math.round(Math.sqrt(flat.length));
  const whole = depth === 2 ? rows : size > 1 && cut(flat, new Array<number>(size).fill(size));
  if (!whole) return {};
  return { depth: 2, rows: layout === 'columns' ? transpose(squared(whole)) : whole };
}

function membersOf(items: readonly Item[], group: Group, rule: Rule): Member[] {
  const mapped = Object.entries(rule.roles ?? {})
    .filter(([key]) => !FACT_KEYS.includes(key))
    .map(([key, wanted]) => ({
      role: roleOfKey(key),
      items: items.filter((item) => isMeant(item, group, wanted)),
    }));
  const isTaken = ({ stem, marks }: Role): boolean =>
    mapped.some(
      ({ role, items }) =>
        items.length > 0 &&
        role.stem === stem &&
        role.marks.every((mark) => marks.includes(mark)) &&
        (role.marks.length > 0 || marks.length === 0),
    );
  return items.flatMap((item) => {
    const content = contentOf(item.value);
    const isIgnored = Object.keys(rule.ignore ?? {}).some((pattern) => isMeant(item, group, pattern));
    if (!content || isIgnored) return [];
    const given = mapped.filter((one) => one.items.includes(item)).map(({ role }) => role);
    const own = roleOf(item.name);
    // `ars_A` keeps its prefix when a rule for `*_A` gives it a role.
    const prefix = Object.values(rule.roles ?? {}).some((wanted) => String(wanted).includes('*'))
      ? own.prefix
      : '';
    const roles =
      given.length > 0
        ? given.map((role) => ({ ...role, prefix: role.prefix || prefix }))
        : isTaken(own)
          ? []
          : [own];
    return roles.map((role) => ({
      ...content,
      ...role,
      ...(role.stem === 'a' && laidOut(content, rule)),
      name: item.name,
      label: fullName(item, group),
      at: item.at,
    }));
  });
}

/** `A[2][s][s]` holds the matrices of a pair. Each array of two lists beside it is split too, and zeros tell the parts. */
function withPartsApart(items: readonly Item[]): readonly Item[] {
  const partsOf = ({ name, value }: Item): readonly Value[] | undefined => {
    const isDouble =
      value.kind === 'list' && value.items.length === 2 && value.items.every(({ kind }) => kind === 'list');
    return isDouble && ['a', 'b', 'c'].includes(roleOf(name).stem) ? value.items : undefined;
  };
  const holdsMatrices = (item: Item): boolean =>
    roleOf(item.name).stem === 'a' &&
    partsOf(item)
      ?.map(contentOf)
      .every((part) => part?.depth === 2 && !isZero(part)) === true;
  if (!items.some(holdsMatrices)) return items;
  return items.flatMap(
    (item) =>
      partsOf(item)?.map((value, k) => ({ ...item, value, name: item.name + ['', ' (tilde)'][k] })) ?? item,
  );
}

/**
 * The states of a scope in which a table was complete. Of `b = old; b = new` only the second counts, and
 * `b = b/6` is the same table. Where all is written anew, it is a second one, without the first one's extras.
 */
function statesOf(items: readonly Item[], numerals: Numerals): Item[][] {
  if (items.every(({ isReplaced }) => !isReplaced)) return [[...items]];
  const states: Item[][] = [];
  const current = new Map<string, Item>();
  let stale = new Set<Item>();
  const isMain = ({ name }: Item): boolean => {
    const { stem, marks, prefix } = roleOf(name);
    return (
      ['a', 'b', 'w', 'alpha'].includes(stem) &&
      !/2$/.test(prefix) &&
      marks.every((mark) => mark.endsWith('plicit'))
    );
  };
  const state = (): Item[] => {
    const lists = [...current.values()].filter(({ value }) => value.kind === 'list');
    const fresh = lists.filter((item) => !stale.has(item)).map(({ name }) => roleOf(name));
    // A new matrix, or the arrays of another form, put an old one of another name out of use.
    const isOusted = (item: Item): boolean => {
      const { stem, marks, prefix } = roleOf(item.name);
      const isRival = (role: Role): boolean =>
        role.prefix === prefix &&
        role.marks.join() === marks.join() &&
        (role.stem === stem || role.stem === 'beta');
      return stale.has(item) && lists.includes(item) && fresh.some(isRival);
    };
    const inUse = [...current.values()].filter((item) => !isOusted(item));
    const keepsMatrix = inUse.some(
      (item) => stale.has(item) && roleOf(item.name).stem === 'a' && lists.includes(item),
    );
    return inUse.filter((item) => keepsMatrix || !stale.has(item) || isMain(item) || !lists.includes(item));
  };
  items.forEach((item, k) => {
    const old = current.get(item.name);
    const [before, after] = [old, item].map((one) => one && contentOf(one.value));
    if (old && before && before.depth > 0 && !stale.has(old) && roleOf(old.name).stem !== '') {
      const isAllAnew = (): boolean =>
        [...current.values()]
          .filter((one) => isMain(one) && one.value.kind === 'list')
          .every(({ name }) => items.slice(k).some((later) => later.name === name));
      const own = new Set([...numerals(before.rows)].filter((place) => parseInt(place) >= old.at.line));
      const isUpdate = after?.unknown
        ? !isAllAnew() || !old.wasRead
        : !after || (own.size > 0 && shareWithin(own, numerals(after.rows)) === 1);
      const isOver = isZero(before)
        ? old.wasRead === true && isAllAnew()
        : old.wasRead === true || isAllAnew();
      // What takes the place of a table that was never used may well be the table.
      if (isUpdate && item.value.kind === 'unknown' && !isZero(before)) {
        current.set(item.name, { ...item, value: { ...item.value, hadNumbers: true } });
        return;
      }
      if (!isUpdate && isOver) {
        states.push(state());
        stale = new Set(current.values());
      }
    }
    current.set(item.name, item);
  });
  return [...states, state()];
}

export function isMatrix(member: Member): boolean {
  return member.depth === 2 && (member.stem === 'a' || member.isIndexed === true || !vectorOf(member));
}

function mayBeMethod(members: readonly Member[]): boolean {
  const arrays = members.filter((member) => member.stem !== '' && !has(member, 'guess'));
  if (
    arrays.some((member) => isMatrix(member) && ['a', 'b', 'alpha', 'beta', 'tableau'].includes(member.stem))
  )
    return true;
  if (arrays.some(({ stem, name, depth, rank }) => stem === 'a' && depth === 0 && (name === 'A' || rank < 0)))
    return true;
  return (
    new Set(arrays.filter(({ depth }) => depth > 0).map(({ stem, marks }) => stem + marks.join())).size > 1
  );
}

/** `b2` goes with `b` unless there is an `A2`. Members without a set of their own go with the only set. */
function castsOf(members: readonly Member[]): Cast[] {
  const byPrefix = new Map<string, Member[]>();
  for (const member of members)
    if (!byPrefix.get(member.prefix)?.push(member)) byPrefix.set(member.prefix, [member]);
  const prefixes = [...byPrefix].filter(([, set]) => mayBeMethod(set)).map(([prefix]) => prefix);
  if (prefixes.length === 0) return [{ prefix: '', members }];
  const strays = members.filter(({ prefix }) => !prefixes.includes(prefix));
  return prefixes.map((prefix) => {
    const own = (byPrefix.get(prefix) ?? []).map((member) => ({ ...member, prefix: '' }));
    const lent = strays.flatMap((member) => {
      const number = /(?:^|_)(\d)$/.exec(member.prefix);
      if (number && member.prefix.slice(0, number.index) === prefix)
        return [{ ...member, prefix: number[1] }];
      return prefixes.length === 1 ? [{ ...member, prefix: member.prefix || '-' }] : [];
    });
    return { prefix, members: [...own, ...lent] };
  });
}

export function castsIn(group: Group, input: Input, numerals: Numerals): { rule: Rule; casts: Cast[] } {
  const rule = ruleFor(namesOf(group), input);
  const casts = statesOf(withPartsApart(group.items), numerals).flatMap((items) => {
    const members = unstacked(withPiecesJoined(membersOf(items, group, rule), numerals));
    return castsOf(members.toSorted((u, v) => u.rank - v.rank));
  });
  return { rule, casts };
}
