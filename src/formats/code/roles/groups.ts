// A group is a set of values that stand together: the variables of a scope, the fields of a struct, the
// arguments of a call. Each may hold a method, and one method is often seen in several.
import type { Place } from '../../../expression/input-error.js';
import type { Call, List, Scope, Struct, Value, Variable } from '../seen.js';
import { contentOf } from './members.js';
import { markOf, wordsIn } from './names.js';

/** A scope of the file, with those around it. */
export interface Site {
  readonly scope: Scope;
  readonly outer?: Site;
}

export interface Item extends Variable {
  /** For an argument: its number from 1, and the variable that was passed. */
  readonly position?: number;
  readonly variable?: string;
}

export interface Group {
  readonly kind: 'scope' | 'struct' | 'call';
  readonly site: Site;
  readonly at: Place;
  readonly items: readonly Item[];
  /** The variable that holds the struct, or that takes the result of the call. */
  readonly holder?: string;
  /** The type of the struct, or the callee. */
  readonly type?: string;
  /** How many calls were followed to reach it. */
  readonly callDepth: number;
  /** Its items have no names of their own. */
  readonly isPositional?: boolean;
}

const DEEPEST_STRUCT = 4;

/** `struct a1 : array { a1() { (*this)[0] = … } }` is a list by the name of its class. */
function listOfClass({ children }: Scope): Value | undefined {
  const own = children.flatMap(({ variables }) => variables).find(({ name }) => name === 'this');
  return own?.value.kind === 'list' ? own.value : undefined;
}

/** The variables of a scope. A class also has what its getters return, as `A` for `getA()`. */
export function itemsOf({ kind, variables, children }: Scope): Item[] {
  const derived = children.flatMap((child): Item[] => {
    const isGetter = kind === 'class' && child.kind === 'function';
    const value = isGetter ? child.returned : child.kind === 'class' ? listOfClass(child) : undefined;
    const isKnown = value?.kind === 'list' || value?.kind === 'scalar';
    return isKnown && child.name ? [{ name: child.name, value, at: child.at }] : [];
  });
  return [...variables, ...derived];
}

/** A tuple such as `(A, b, c)`, whose items are of different kinds. */
function isTuple(value: Value): value is List {
  if (value.kind !== 'list' || contentOf(value)) return false;
  return value.items.some(({ kind }) => kind === 'list' || kind === 'struct');
}

function fieldsOf(value: Struct | List): Item[] {
  if (value.kind === 'struct') return [...value.fields];
  return value.items.map((item, k) => ({
    name: `item ${k + 1}`,
    value: item,
    at: 'at' in item ? item.at : value.at,
    position: k + 1,
  }));
}

/** Of two tables named `explicit…` and `implicit…`, the fields of both, each under the name of its table. */
function pairedFields(items: readonly Item[]): Item[] {
  const parts = (['explicit', 'implicit'] as const).map((part) =>
    items.filter(
      ({ name, variable = '', value }) =>
        value.kind === 'struct' &&
        wordsIn(`${name} ${variable}`).some((word) => word.length > 1 && markOf(word) === part),
    ),
  );
  if (parts.some(({ length }) => length !== 1)) return [];
  return parts.flatMap(([{ value }], k) =>
    fieldsOf(value as Struct).map((field) => ({
      ...field,
      name: `${k === 0 ? 'explicit' : 'implicit'}.${field.name}`,
    })),
  );
}

function argumentsOf(call: Call): Item[] {
  return call.arguments.map(({ name, variable, value, at }, k) => ({
    name: name ?? variable ?? `argument ${k + 1}`,
    value,
    at,
    variable,
    position: k + 1,
  }));
}

/** A branch such as `CASE (2); CALL Ros3` stands for the procedure that fills its arrays. */
function filledBy(scope: Scope): Scope {
  const callee =
    scope.kind === 'branch' && /^\d*$/.test(scope.name ?? '') ? scope.calls.at(0)?.scope : undefined;
  const isSetThere = ({ at, value }: Variable): boolean =>
    callee !== undefined &&
    value.kind === 'list' &&
    !at.file &&
    at.line >= callee.at.line &&
    at.line <= callee.lastLine;
  if (!callee || !scope.variables.some(isSetThere)) return scope;
  return {
    ...scope,
    kind: 'function',
    labels: [],
    name: callee.name,
    at: callee.at,
    lastLine: callee.lastLine,
  };
}

export function groupsIn(file: Scope): Group[] {
  const groups: Group[] = [];
  const classes = new Map<string, Item[]>();
  const addStructs = (
    items: readonly Item[],
    common: Pick<Group, 'site' | 'callDepth'>,
    path: string[] = [],
  ): void => {
    for (const { name, value, at, isParameter } of path.length < DEEPEST_STRUCT ? items : []) {
      if (isParameter === true || (value.kind !== 'struct' && !isTuple(value))) continue;
      const fields = fieldsOf(value);
      const holder = [...path, name].filter((word) => !/^(self|obj|this|item \d+|)$/.test(word));
      const type = value.kind === 'struct' ? value.type : undefined;
      const isPositional = value.kind === 'list';
      const group = {
        ...common,
        kind: 'struct' as const,
        at: value.at.file ? value.at : at,
        type,
        holder: holder.join('.'),
        isPositional,
      };
      groups.push({ ...group, items: [...fields, ...pairedFields(fields)] });
      addStructs(fields, common, [...path, name]);
    }
  };
  const addCalls = ({ calls, children }: Scope, site: Site, callDepth: number, outer?: string): void => {
    for (const call of calls) {
      const items = argumentsOf(call);
      const holder = callDepth > 0 ? outer : call.target;
      const isPositional = call.arguments.every(({ name }) => name === undefined);
      const { at, callee: type, scope } = call;
      groups.push({
        kind: 'call',
        site,
        at,
        type,
        holder,
        callDepth,
        isPositional,
        items: [...items, ...pairedFields(items)],
      });
      if (scope) addCalls(scope, site, callDepth + 1, holder);
    }
    if (callDepth > 0) for (const child of children) addCalls(child, site, callDepth, outer);
  };
  const visit = (site: Site): void => {
    const { scope } = site;
    const own = itemsOf(scope);
    const inherited =
      scope.kind === 'class' && own.some(({ value }) => value.kind === 'list')
        ? scope.labels.flatMap((base) => classes.get(base) ?? [])
        : [];
    const items = [...inherited.filter(({ name }) => own.every((item) => item.name !== name)), ...own];
    if (scope.kind === 'class') classes.set(scope.name ?? '', items);
    groups.push({
      kind: 'scope',
      site,
      at: scope.at,
      items: items.filter(({ isParameter }) => !isParameter),
      callDepth: 0,
    });
    addStructs(items, { site, callDepth: 0 });
    addCalls(scope, site, 0);
    if (scope.returned)
      addStructs([{ name: '', value: scope.returned, at: scope.at }], { site, callDepth: 1 });
    for (const child of scope.children) visit({ scope: filledBy(child), outer: site });
  };
  visit({ scope: file });
  const mayCount = ({ value }: Item): boolean =>
    value.kind === 'list' ||
    (value.kind === 'struct' && contentOf(value) !== undefined) ||
    (value.kind === 'unknown' && value.hadNumbers === true) ||
    value.kind === 'scalar';
  return groups.filter(({ items, callDepth }) => items.filter(mayCount).length > (callDepth > 0 ? 1 : 0));
}

/** A text or a constant that a call takes as `name`, or as its first argument. */
export function nameAmong(items: readonly Pick<Item, 'name' | 'value' | 'position'>[]): string | undefined {
  const isName = (word = ''): boolean => /^(name|label)$/i.test(word);
  const value = items.find(
    (item) => isName(item.name) || (item.position === 1 && item.value.kind === 'text'),
  )?.value;
  if (value?.kind === 'unknown') return isName(value.name) ? undefined : value.name;
  return value?.kind === 'text' && !value.text.startsWith('-') ? value.text : undefined;
}

/** The name of the nearest scope that has one of its own. A bare block has that under which it registers something. */
export function titleOf(site: Site | undefined): string | undefined {
  if (!site || site.scope.kind === 'file') return undefined;
  const { kind, name = '', labels, calls } = site.scope;
  const given =
    kind === 'block' && name === ''
      ? calls.map((call) => nameAmong(argumentsOf(call))).find(Boolean)
      : undefined;
  if (['', '__init__', '__main__', 'new', 'default'].includes(name)) return given ?? titleOf(site.outer);
  if (kind === 'branch' && /^\d+$/.test(name)) return [titleOf(site.outer), name].filter(Boolean).join(' ');
  return kind === 'function' && labels.length > 0 ? `${name}(${labels[0]})` : name;
}

/** Every name by which a configuration may refer to a group. */
export function namesOf({ site, holder, type }: Group): string[] {
  const names = [holder, type, titleOf(site)];
  for (let around: Site | undefined = site; around; around = around.outer) names.push(around.scope.name);
  return names.filter((name) => name !== undefined).filter((name) => name !== '');
}
