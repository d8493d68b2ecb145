// Turns what the machine holds and what has happened in it into the unchanging account of `seen.ts`.
import type * as Seen from '../seen.js';
import type { Event, Machine, Mark, Variable } from './machine.js';
import { errorOf, unknown, valueIn, type Struct, type Table, type Unknown, type Value } from './values.js';

/** The field that holds the entries of an object which is itself an array. */
export const OWN_ENTRIES = '[]';
const DEEPEST = 8;

function seenUnknown(value: Unknown): Seen.Unknown {
  const { name, hadNumbers, isFromBranches } = value;
  let error: Seen.NotKnown | undefined;
  // Few of them are ever looked at, and an error takes long to make.
  return {
    kind: 'unknown',
    name,
    hadNumbers,
    isFromBranches,
    get error() {
      return (error ??= errorOf(value));
    },
  };
}

function seenList(m: Machine, table: Table, depth: number): Seen.List {
  m.spend(table.cells.length >> 2);
  let items = table.cells.map((cell) => sight(m, valueIn(cell), depth + 1));
  if (m.language.name === 'matlab' && table.style === 'dense' && items.every((row) => row.kind === 'list')) {
    const rows = items.map((row) => row.items);
    if (rows.length === 1 || rows.every(({ length }) => length === 1)) items = rows.flat();
  }
  const [changedBy] = items.flatMap((item) => ('changedBy' in item ? (item.changedBy ?? []) : []));
  const { at, id, isOpen, firstIndex } = table;
  return { kind: 'list', items, at, id, isOpen, firstIndex, changedBy };
}

function seenStruct(m: Machine, { fields, places, type, at, id }: Struct, depth: number): Seen.Value {
  m.spend(fields.size);
  const own = [...fields].flatMap(([name, cell]) =>
    cell.value && !['functions', 'class', 'type'].includes(cell.value.kind)
      ? { name, value: ownSight(m, valueIn(cell), depth + 1), at: places.get(name) ?? at }
      : [],
  );
  return own.find(({ name }) => name === OWN_ENTRIES)?.value ?? { kind: 'struct', type, fields: own, at, id };
}

/** A value as it stands now. */
export function sight(m: Machine, value: Value, depth = 0): Seen.Value {
  switch (value.kind) {
    case 'table':
    case 'struct':
      if (depth > DEEPEST) return seenUnknown(unknown('data that is nested so deeply', value.at));
      return value.kind === 'table'
        ? seenList(m, value.pointee ?? value, depth)
        : seenStruct(m, value, depth);
    case 'unknown':
      return seenUnknown(value);
    case 'class':
      return { kind: 'function', name: value.node.name };
    case 'functions':
    case 'type':
      return { kind: 'function', name: value.name };
    default:
      return value;
  }
}

/** The same for what a variable holds: a constant shows its definition, and not its own name. */
export function ownSight(m: Machine, value: Value, depth = 0): Seen.Value {
  const own =
    value.kind === 'scalar' && value.definition
      ? { ...value, expression: value.definition.expression }
      : value;
  return sight(m, own, depth);
}

type VariableEvent = Extract<Event, Variable>;

function variablesOf(m: Machine, events: readonly Event[]): Seen.Variable[] {
  const versions: { first: VariableEvent; last: VariableEvent; ended?: Partial<Seen.Variable> }[] = [];
  const current = new Map<string, (typeof versions)[number]>();
  for (const event of events) {
    if (!('cell' in event)) continue;
    const version = current.get(event.name);
    const isSame = version?.last.cell === event.cell;
    if (version && (event.kind === 'change' || (isSame && !event.replaces))) {
      if (event.kind === 'set') version.first = event;
      version.last = event;
      continue;
    }
    if (version) version.ended = { ...(isSame && event.replaces), isReplaced: true };
    current.set(event.name, versions[versions.push({ first: event, last: event }) - 1]);
  }
  return versions.map(({ first, last: { name, cell, kind }, ended }) => ({
    name,
    at: first.at,
    wasRead: cell.readAt !== undefined,
    isParameter: kind === 'parameter' || undefined,
    ...ended,
    value: ended?.value ?? ownSight(m, valueIn(cell)),
  }));
}

/** The changes since a mark to variables that are still there, each once. */
export function lastingChanges(m: Machine, mark: Mark): VariableEvent[] {
  const changes = new Map<object, VariableEvent>();
  for (const event of m.events.slice(mark.events))
    if ('cell' in event && !event.environment.isClosed && !changes.has(event.cell))
      changes.set(event.cell, event);
  return [...changes.values()];
}

export type Heading = Pick<Seen.Scope, 'kind' | 'name' | 'selector' | 'at' | 'lastLine'> &
  Partial<Pick<Seen.Scope, 'labels' | 'takes'>>;

/** Makes a scope of the events since a mark. Only the changes to outer variables remain of them. */
export function closeScope(
  m: Machine,
  mark: Mark,
  heading: Heading,
  children: Seen.Scope[] = [],
  returned?: Value,
): Seen.Scope {
  const lasting = lastingChanges(m, mark);
  const events = m.events.splice(mark.events);
  for (const event of lasting) m.events.push(event);
  for (const event of events) if (event.kind === 'scope') children.push(event.scope);
  return {
    labels: [],
    ...heading,
    variables: variablesOf(m, events),
    calls: events.flatMap((event) => (event.kind === 'call' ? event.call : [])),
    returned: returned && returned.kind !== 'nothing' ? sight(m, returned) : undefined,
    children: children.sort((x, y) => x.at.line - y.at.line),
  };
}

/** Adds a scope to the one around it, unless nothing was seen in it. */
export function show(m: Machine, scope: Seen.Scope): void {
  const { variables, calls, children, returned } = scope;
  if (variables.length + calls.length + children.length > 0 || returned)
    m.events.push({ kind: 'scope', scope });
}
