// Runs a function that the code defines: for a call, or by itself with its arguments unknown.
import type { Place } from '../../../expression/input-error.js';
import type * as Seen from '../seen.js';
import { callNode, type Node, type Parameter } from '../syntax/tree.js';
import { cellFor, orUnknown, owned, rootOf } from './assign.js';
import { merge, outcomeSince, type Outcome } from './branches.js';
import { typed } from './declare.js';
import { EVALUATION_LIMITS, frameOf, type Frame, type Machine, type Mark } from './machine.js';
import type { Given, Match } from './overloads.js';
import { entriesFrom } from './storage.js';
import { unreachedIn } from './unreached.js';
import { closeScope, sight } from './record.js';
import {
  cellOf,
  errorOf,
  hasNumbers,
  NOTHING,
  structOf,
  tableOf,
  tick,
  unknown,
  valueIn,
  type Cell,
  type Closure,
  type Environment,
  type Value,
} from './values.js';
import { asHeld, declared, freeName, noteChange, variableNamed } from './variables.js';

export interface Run {
  readonly result: Value;
  readonly scope: Seen.Scope;
  readonly defaults: readonly Seen.Argument[];
}

function isByReference(m: Machine, { type }: Parameter, { node }: Given): boolean {
  if (!node || (m.language.name !== 'fortran' && (!type?.isReference || type.isConstant))) return false;
  return node.kind === 'name' || node.kind === 'member' || node.kind === 'index';
}

/** The cell of a parameter, made where the call stands. */
function passed(m: Machine, parameter: Parameter, given: readonly Given[], at: Place): Cell | undefined {
  const { isRest, isKeyword, type } = parameter;
  if (isRest && !isKeyword)
    return cellOf(
      tableOf(
        given.map(({ value }) => value),
        at,
        'tuple',
      ),
    );
  if (isRest)
    return cellOf(
      structOf(at, { fields: new Map(given.map(({ name = '', value }) => [name, cellOf(value)])) }),
    );
  const first = given.at(0);
  if (!first) return undefined;
  const onward = first.node && type && m.language.name === 'fortran' ? entriesFrom(m, first.node) : undefined;
  if (onward) return cellOf(onward);
  if (first.node && isByReference(m, parameter, first)) return cellFor(m, first.node);
  const isShared = type?.isPointer === true || type?.isReference === true;
  const value =
    type && (first.value.kind === 'scalar' || first.node?.kind === 'list')
      ? typed(m, type, first.value, first.at)
      : owned(m, first.value, isShared);
  return { ...cellOf(value), isPointer: type?.isPointer, isConstant: type?.isConstant };
}

function resultOf(m: Machine, { node }: Closure, last: Value, environment: Environment): Value {
  const signal = m.takeSignal();
  if (signal?.to === 'stop' && m.here.frame.depth > 0) m.signal = signal;
  const results = node.results?.map((name) => valueIn(environment.variables.get(name) ?? cellOf()));
  if (results) return results.length === 1 ? results[0] : tableOf(results, node.at, 'tuple');
  const value = signal?.to === 'return' ? signal.value : node.givesLast && !signal ? last : NOTHING;
  const isConverted = value.kind === 'scalar' || (value.kind === 'table' && value.style === 'list');
  return node.type && isConverted ? typed(m, node.type, value, node.at) : value;
}

/** After a point at which the function may have ended, a change to a number of the caller's may not be made. */
function doubtLateChanges(m: Machine, { earlyExit, born }: Frame): void {
  if (!earlyExit) return;
  const reason = unknown('a change under a condition', earlyExit.at, true);
  for (const change of m.trail.slice(earlyExit.trail)) {
    if (!('cell' in change) || change.cell.born > born) continue;
    const { value: old, cell } = change;
    const isChanged =
      old?.kind === 'scalar'
        ? cell.value?.kind !== 'scalar' || cell.value.expression !== old.expression
        : hasNumbers(old);
    if (isChanged) m.write(cell, reason);
  }
}

/** A parameter whose type has a default for every field, as `@kwdef` gives, is taken with those. */
function defaultObject(m: Machine, { type }: Parameter, at: Place): Node | undefined {
  const of = m.language.name === 'julia' ? variableNamed(m, type?.name ?? '')?.cell.value : undefined;
  if (of?.kind !== 'class') return undefined;
  const { name, fields } = of.node;
  return fields.length > 0 && fields.every(({ fallback }) => fallback) ? callNode(name, [], at) : undefined;
}

function run(m: Machine, closure: Closure, cells: readonly (Cell | undefined)[], frame: Frame): Run {
  const { node, owner } = closure;
  const { self } = frame;
  const isMethod =
    m.language.hasImplicitThis === true &&
    self?.kind === 'struct' &&
    self.fields !== closure.environment.variables;
  const outer = isMethod ? { variables: self.fields, outer: closure.environment } : closure.environment;
  const environment: Environment = { variables: new Map(), outer, globals: [] };
  const mark = m.mark();
  const children: Seen.Scope[] = [];
  const defaults: Seen.Argument[] = [];
  return m.within({ environment, frame, siblings: children, end: undefined }, () => {
    if (self && m.language.hasImplicitThis) declared(m, 'this', environment, cellOf(self));
    node.parameters.forEach((parameter, k) => {
      const {
        name,
        isType,
        fallback = cells[k] ? undefined : defaultObject(m, parameter, node.at),
      } = parameter;
      const { at } = fallback ?? node;
      const value = cells[k]
        ? undefined
        : fallback
          ? asHeld(m, name, m.evaluate(fallback), at)
          : freeName(m, name, at);
      if (value && fallback) defaults.push({ value: sight(m, value), at, name, isDefault: true });
      const variable = declared(m, name, environment, cells[k] ?? cellOf(value));
      if (isType && variable.cell.value?.kind === 'unknown' && !/32$/.test(variable.cell.value.name ?? ''))
        variable.cell.value = { kind: 'type', name, number: 'double' };
      m.events.push({ ...variable, kind: 'parameter', at });
    });
    const last = m.evaluate(node.body, !node.givesLast);
    const own = resultOf(m, closure, last, environment);
    if (frame.depth === 0) runDefined(m, frame);
    environment.isClosed = true;
    const types = node.parameters.flatMap(({ name, type, isType }) =>
      /^(?:$|\()/.test(name) && !isType ? (type?.name ?? []) : [],
    );
    const labels = [...(node.owner === undefined ? [] : [node.owner]), ...types];
    const takes = node.parameters.at(0)?.type?.name;
    const { name = owner?.node.name, at, lastLine } = node;
    const scope = closeScope(m, mark, { kind: 'function', name, labels, takes, at, lastLine }, children, own);
    doubtLateChanges(m, frame);
    const { earlyExit } = frame;
    const isInDoubt =
      earlyExit !== undefined &&
      (node.results
        ? own.kind === 'scalar'
        : earlyExit.hadNumbers || (earlyExit.givesValue && !hasNumbers(own)));
    const doubt = isInDoubt
      ? unknown('a result that depends on a condition', earlyExit.at, earlyExit.hadNumbers)
      : undefined;
    return { result: doubt ? { ...doubt, isFromBranches: true } : own, scope, defaults };
  });
}

/** What has changed since the mark, of all that was there at the time `born`. */
function outerChanges(m: Machine, mark: Mark, born: number): Outcome {
  return new Map(
    [...outcomeSince(m, mark)].filter(([target]) =>
      'kind' in target ? target.id < born : target.born < born && target.value,
    ),
  );
}

function doubtChanges(m: Machine, outcome: Outcome, { node }: Closure): void {
  merge(m, [outcome, new Map()], {
    ...unknown(`the change that ${node.name ?? 'a function'} makes when it is called`, node.at),
    isFromBranches: true,
  });
}

/** Undefined if the call is past a limit. */
export function follow(
  m: Machine,
  closure: Closure,
  given: readonly Given[],
  { takers }: Match,
  self?: Value,
): Run | undefined {
  const { frame } = m.here;
  if (frame.depth >= EVALUATION_LIMITS.calls) return undefined;
  // Only a number that is known can end a recursion.
  const mayEnd = given.some(
    ({ value }) => value.kind === 'scalar' || value.kind === 'table' || value.kind === 'text',
  );
  for (let outer: Frame | undefined = frame; outer && !mayEnd; outer = outer.caller)
    if (outer.closure?.node === closure.node) return undefined;
  const setUp = m.setUps.get(closure.node);
  if (setUp) {
    doubtChanges(m, setUp, closure);
    return undefined;
  }
  const [{ at, steps }, mark, born] = [m, m.mark(), tick()];
  const { parameters } = closure.node;
  const result = m.attempt(EVALUATION_LIMITS.steps, () => {
    const cells = parameters.map((parameter) =>
      passed(
        m,
        parameter,
        given.filter((_, k) => takers[k] === parameter),
        at,
      ),
    );
    return run(m, closure, cells, frameOf({ depth: frame.depth + 1, closure, self, caller: frame }));
  });
  m.at = at;
  if (!result) return undefined;
  m.followed.add(closure.node);
  const isSetUp = parameters.length === 0 && !self && !hasNumbers(result.result);
  if (isSetUp && m.steps - steps > EVALUATION_LIMITS.repeated)
    m.setUps.set(closure.node, outerChanges(m, mark, born));
  const changed = new Set(
    result.scope.variables.flatMap(({ name, isParameter }) => (isParameter ? [] : name)),
  );
  given.forEach(({ node, value }, k) => {
    const isShared =
      value.kind === 'table' || value.kind === 'struct' || isByReference(m, takers[k], given[k]);
    if (node && isShared && changed.has(takers[k].name)) noteChange(m, rootOf(node), at);
  });
  return result;
}

/** Calls a function that was handed to a built-in one. */
export function applyFunction(m: Machine, f: Value, values: readonly Value[]): Value {
  const closure =
    f.kind === 'functions'
      ? f.overloads.find(({ node }) => node.parameters.length === values.length)
      : undefined;
  if (!closure && values.length === 1 && f.kind === 'unknown' && /\.from(?:_f64)?$/.test(f.name ?? ''))
    return values[0];
  const given = values.map((value) => ({ value, at: m.at }));
  const result = closure && follow(m, closure, given, { takers: closure.node.parameters, fit: 0 })?.result;
  return result ?? unknown('the function that is passed here', m.at, true);
}

function runAlone(m: Machine, closure: Closure): Seen.Scope {
  const { node, owner } = closure;
  const own =
    owner && m.language.hasImplicitThis
      ? { fields: owner.environment.variables }
      : { rest: { ...unknown('a field that is not set here', node.at), isBlank: true } };
  const self = owner && structOf(node.at, { ...own, type: owner.node.name, of: owner });
  const cells = self && node.takesSelf ? [cellOf(self)] : [];
  return m.within(
    { isInLoop: false, isRunningOn: false },
    () => run(m, closure, cells, frameOf({ closure, self })).scope,
  );
}

/**
 * Runs each function that the frame has defined by itself. One that nothing here calls may be called from
 * elsewhere, so what it changes outside itself is unknown afterwards.
 */
export function runDefined(m: Machine, frame: Frame): void {
  const outcomes: [Outcome, Closure][] = [];
  const born = tick();
  for (const { closure, siblings } of frame.defined) {
    const { node } = closure;
    const wasCalled = m.followed.has(node);
    if (wasCalled && frame.closure) continue;
    const mark = m.mark();
    m.at = node.at;
    const scope =
      orUnknown(node.at, () => m.attempt(EVALUATION_LIMITS.steps, () => runAlone(m, closure))) ??
      unknown(`a function past the limit of ${EVALUATION_LIMITS.steps} steps`, node.at);
    const outcome = outerChanges(m, mark, born);
    m.undo(mark);
    m.signal = undefined;
    if (scope.kind === 'unknown' && unreachedIn([node.body], new Map()).length > 0)
      m.gaps.set(node, { error: errorOf(scope), lastLine: node.lastLine });
    if (scope.kind !== 'unknown')
      siblings.splice(siblings.findLastIndex(({ at }) => at.line <= node.at.line) + 1, 0, scope);
    if (!wasCalled && outcome.size > 0) outcomes.push([outcome, closure]);
  }
  for (const [outcome, closure] of outcomes) doubtChanges(m, outcome, closure);
}
