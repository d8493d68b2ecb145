// Finds the built-in function that a call means, if any, and the methods that change a list or read a dictionary.
import { caught, InputError } from '../../../../expression/input-error.js';
import { LimitError } from '../../../limits.js';
import type { NodeOf } from '../../syntax/tree.js';
import { keyOf, memberOf } from '../access.js';
import { assignTo, cellFor, containerIn, fill, orUnknown, rootOf } from '../assign.js';
import { forget } from '../effects.js';
import { applyFunction } from '../functions.js';
import type { Machine } from '../machine.js';
import { converted, integer } from '../numbers.js';
import type { Given } from '../overloads.js';
import { checkedSize, convertedAll, copied, reshaped, shapeOf } from '../tables.js';
import {
  asTable,
  asWhole,
  cellOf,
  derived,
  flag,
  hasNumbers,
  itemsOf,
  leavesOf,
  NOTHING,
  structOf,
  tableOf,
  unknown,
  unknownFor,
  valueIn,
  type Struct,
  type Value,
} from '../values.js';
import { asType, noteChange, freeName } from '../variables.js';
import { ALLOCATIONS, ARRAY_BUILTINS } from './arrays.js';
import type { Builtin, Builtins, Call } from './call.js';
import { CONSTANTS, convertedTo, ratio, SCALAR_BUILTINS } from './scalars.js';

/** A function of Python is built in only if it comes from one of these, or from nowhere. */
const PYTHON_MODULES =
  /(?:^|\.)(?:[js]?np|numpy|jax|cupy|math|sympy|sp|sym|sy|mpmath|mp|fractions|decimal|torch|scipy|optimize|copy)\b/;
const NAMESPACES = /^(?:std|thrust|boost|Kokkos|Arrays|Collections|System)\b/;
/** The functions of arrays that each compiled language, or its usual library of matrices, has. */
const COMPILED: Readonly<Partial<Record<string, RegExp>>> = {
  cpp: /^(?:vector|len|size|Zero|Ones|Identity|zeros|ones|eye)$/,
  fortran: /^(?:repeat!|reshape|transpose|matmul|dot_product|sum|size)$/,
  rust: /^(?:repeat!|from_\w+|arr[12]|zeros|ones|eye|identity)$/,
};
/** A script may call these only to show their result. */
const SHOWN = /^(?:sum|cumsum|len|length|size|dot|max|min)$/;
const OPTIONS = /^(?:dtype|device|axis|dims?|shape|order|kind|k|p|r|[xr]tol)$/;
const READING_METHODS =
  /^(?:mean|any|all|round|index|count|trace|conj|norm|begin|end|rows|cols|n(?:rows|cols)|to|min|max|is_?[eE]mpty|empty)$/;
const APPENDS = /^(?:append|push!?|push_back|emplace_back|add)$/;
const EXTENDS = /^(?:extend|append!)$/;

/** What a macro whose definition is not at hand is taken for, by its name. */
const MACROS: readonly [RegExp, string, string][] = [
  [/sqrt(?:real|scalar|_?[a-z])?$/i, 'sqrt', 'a square root'],
  [/pow(?:er)?(?:real|scalar|int|_?[a-z])*$/i, 'pow', 'a power'],
  [/(?:sqr|square)$/i, 'square', 'a square'],
  [/(?:const(?:ant)?|literal|real|_rt)$/i, 'convert', 'a change of type'],
];

function byName(builtins: Builtins): Map<string, Builtin> {
  return new Map(builtins.flatMap(([names, builtin]) => names.split(' ').map((name) => [name, builtin])));
}

function dictionary({ operands, options, at }: Call): Value {
  const pairs =
    operands.length === 1 && itemsOf(asTable(operands[0])).every(({ kind }) => kind === 'table')
      ? itemsOf(asTable(operands[0]))
      : operands;
  const entries = pairs
    .map((pair) => itemsOf(asTable(pair)))
    .map(([key, value = NOTHING], k) => [keyOf(key) ?? String(k), value] as const);
  return structOf(at, {
    fields: new Map([...entries, ...options].map(([key, value]) => [key, cellOf(value)])),
  });
}

/** They look at their operands as they are, known or not. */
const TOLERANT = byName([
  ...CONSTANTS,
  ['dict Dict', dictionary],
  [
    'isnothing',
    ({ operands: [value], at }) =>
      value.kind === 'unknown' ? unknown('this test', at) : flag(value.kind === 'nothing'),
  ],
]);
const ALLOCATING = byName(ALLOCATIONS);
const OF_ARRAYS = byName([...ALLOCATIONS, ...ARRAY_BUILTINS]);
const BUILTINS = new Map([...TOLERANT, ...byName(SCALAR_BUILTINS), ...OF_ARRAYS]);

export function isBuiltin(name: string): boolean {
  return BUILTINS.has(name);
}

function callOf(
  m: Machine,
  { at }: NodeOf<'call'>,
  name: string,
  given: readonly Pick<Given, 'name' | 'value'>[],
): Call {
  const isTypeFirst = /^(?:convert|parse)$/.test(name) && given.length === 2;
  const [operands, options] = [[] as Value[], new Map<string, Value>()];
  let type: Call['type'];
  given.forEach(({ name: key, value }, k) => {
    const isFloat = value.kind === 'unknown' && value.name === 'float';
    const named = isFloat ? { number: 'double' as const } : asType(value);
    type = named?.number ?? type;
    if (key !== undefined) options.set(m.language.name === 'fortran' ? key.toLowerCase() : key, value);
    else if (!named && !(isTypeFirst && k === 0))
      operands.push(value.kind === 'unknown' && value.name === 'undef' ? NOTHING : value);
  });
  return { m, operands, options, type, module: '', at };
}

function applied(name: string, builtin: Builtin, call: Call): Value {
  const { operands, options, at } = call;
  if (TOLERANT.has(name) && (operands.length > 0 || name !== 'isnothing')) return builtin(call);
  const strange = [...options.keys()].find((key) => !OPTIONS.test(key));
  if (strange !== undefined || (operands.length + options.size === 0 && !ALLOCATING.has(name)))
    return unknown(`this call of ${name}`, at);
  const result = caught(() => {
    const doubt = operands.find(
      (value, k) => value.kind === 'unknown' && (k === 0 || call.m.language.name !== 'rust'),
    );
    return doubt?.kind === 'unknown' ? derived(doubt, operands.some(hasNumbers)) : builtin(call);
  });
  if (result instanceof LimitError) throw result;
  const value = result instanceof InputError ? unknownFor(result, at, operands.some(hasNumbers)) : result;
  if (value.kind !== 'unknown') return value;
  if (ALLOCATING.has(name) && value.obstacle.kind !== 'too-large')
    return { ...value, isBlank: !value.hadNumbers };
  return /^(?:reshape|view|ravel|vec|diag|transpose|asarray)$/.test(name)
    ? { ...value, viewOf: operands }
    : value;
}

function methodOfDictionary(
  m: Machine,
  struct: Struct,
  name: string,
  { operands, at }: Call,
): Value | undefined {
  const fields = [...struct.fields].filter(([, { value }]) => value);
  if (name === 'values')
    return tableOf(
      fields.map(([, cell]) => valueIn(cell)),
      at,
      'list',
    );
  if (name === 'items')
    return tableOf(
      fields.map(([text, cell]) => tableOf([{ kind: 'text', text }, valueIn(cell)], at, 'tuple')),
      at,
      'list',
    );
  if (name === 'copy')
    return structOf(at, { fields: new Map(fields.map(([key, cell]) => [key, cellOf(cell.value)])) });
  const key = name === 'get' && operands.length > 0 ? keyOf(operands[0]) : undefined;
  if (key !== undefined)
    return struct.fields.has(key) ? memberOf(m, struct, key, at) : (operands.at(1) ?? NOTHING);
  if (/^(?:update|pop|clear|setdefault)$/.test(name))
    forget(m, struct, unknown(`what ${name} does here`, at));
  return undefined;
}

/** `list.append(x)`, `push!(list, x)` and their like. */
function changed(m: Machine, node: NodeOf<'call'>, name: string, given: readonly Given[]): Value | undefined {
  const { callee, at } = node;
  const isMethod = callee.kind === 'member' && !name.endsWith('!');
  const [target, rest] = isMethod ? [callee.object, given] : [given.at(0)?.node, given.slice(1)];
  const [first] = rest as (Given | undefined)[];
  if (!target || !first || (!isMethod && !name.endsWith('!'))) return undefined;
  const subscripts = rest.slice(0, -1).flatMap((one) => one.node ?? []);
  if (name === 'set_index') {
    assignTo(m, { kind: 'index', object: target, subscripts, at }, rest[rest.length - 1].value);
    return NOTHING;
  }
  if (name === 'fill_by_rows!') {
    const held = m.evaluate(target);
    const entries = convertedAll(m, first.value, 'double');
    const shape =
      held.kind === 'table' && !held.isOpen && leavesOf(held).length > 0 ? shapeOf(held) : undefined;
    assignTo(
      m,
      target,
      shape && entries.kind === 'table'
        ? orUnknown(at, () => reshaped(m, entries.cells, shape, false))
        : entries,
      shape !== undefined,
    );
    return NOTHING;
  }
  const isAppend = APPENDS.test(name) || EXTENDS.test(name);
  if (!isAppend && !/^(?:fill!?|resize|assign|reserve)$/.test(name)) return undefined;
  const table = containerIn(m, cellFor(m, target), at);
  if (table.kind !== 'table') return undefined;
  const [, second] = rest as (Given | undefined)[];
  const values = rest.map(({ value }) => (m.language.copiesArrays ? copied(m, value) : value));
  if (name.startsWith('fill')) fill(m, table, first.value, at);
  else if (isAppend && (APPENDS.test(name) || values[0].kind === 'table')) {
    const added = EXTENDS.test(name) ? itemsOf(asTable(values[0])) : values;
    m.spend(checkedSize(table.cells.length + added.length) >> 2);
    m.alter(table, { cells: [...table.cells, ...added.map((value) => cellOf(value))] });
  } else if (name !== 'reserve') {
    const length =
      first.value.kind === 'scalar' && rest.length <= 2 && !isAppend
        ? checkedSize(asWhole(first.value))
        : undefined;
    const kept = name === 'resize' ? table.cells : [];
    m.spend(length ?? 0);
    const isPlain =
      length !== undefined &&
      (second ? second.value.kind !== 'scalar' || !second.value.isInteger || second.value.whole === 0 : true);
    if (isPlain)
      m.alter(table, {
        cells: Array.from(
          { length },
          (_, k) => kept.at(k) ?? cellOf(second ? copied(m, second.value) : NOTHING),
        ),
      });
    else if (hasNumbers(table) || isAppend || name === 'assign')
      forget(m, table, unknown(`what ${name} does here`, at));
  }
  noteChange(m, rootOf(target), at);
  return m.language.name === 'julia' ? table : NOTHING;
}

function methodOfData(
  m: Machine,
  node: NodeOf<'call'>,
  name: string,
  self: Value,
  given: readonly Given[],
): Value | undefined {
  const { at, callee, operands } = node;
  if (self.kind === 'table' && callee.kind === 'member' && /^(?:get_index|at|get)$/.test(name))
    return m.evaluate({
      kind: 'index',
      object: callee.object,
      subscripts: operands.map(({ value }) => value),
      at,
    });
  if (name === 'map' && given.length === 1) {
    const apply = (item: Value): Value => applyFunction(m, given[0].value, [item]);

    return self.kind === 'table' && !self.isOpen
      ? tableOf(itemsOf(self).map(apply), self.at, self.style)
      : apply(self);
  }
  const builtin = BUILTINS.get(name);
  if (builtin && !ALLOCATING.has(name) && !(name === 'reverse' && m.language.firstIndex === 0))
    return applied(name, builtin, callOf(m, node, name, [{ value: self }, ...given]));
  const reason = unknown(`.${name}(…)`, at, hasNumbers(self));
  if (self.kind === 'table' && self.style !== 'tuple' && !READING_METHODS.test(name)) forget(m, self, reason);
  return { ...reason, viewOf: [self] };
}

/** Undefined if the call is of no built-in function. */
export function builtinCall(
  m: Machine,
  node: NodeOf<'call'>,
  callee: Value,
  given: readonly Given[],
  self?: Value,
  isStatement = false,
): Value | undefined {
  const fullName = callee.kind === 'unknown' || callee.kind === 'type' ? (callee.name ?? '') : '';
  const dot = fullName.lastIndexOf('.');
  const method = node.callee.kind === 'member' ? node.callee.name : undefined;
  const spelt = dot < 0 ? (method ?? fullName) : fullName.slice(dot + 1);
  const name = m.language.name === 'fortran' ? spelt.toLowerCase() : spelt;
  const module = fullName.slice(0, Math.max(0, dot));
  const isData = self?.kind === 'table' || self?.kind === 'scalar';
  if (!isData && callee.kind !== 'unknown' && callee.kind !== 'type') return undefined;
  const isModule = m.language.name === 'python' && PYTHON_MODULES.test(module);
  const change =
    isModule || NAMESPACES.test(module) || self?.kind === 'struct' || self?.kind === 'scalar'
      ? undefined
      : changed(m, node, name, given);
  if (change) return change;
  if (isData) return methodOfData(m, node, name, self, given);
  if (self?.kind === 'struct')
    return self.type === undefined && !self.rest
      ? methodOfDictionary(m, self, name, callOf(m, node, name, given))
      : undefined;
  if (m.language.name === 'python' && module !== '' && !isModule) return undefined;
  // What is called for its effect is none of ours, which have none. Nor has a compiled language NumPy's functions.
  const isOwn = m.language.declaresVariables
    ? !isStatement && (!OF_ARRAYS.has(name) || COMPILED[m.language.name]?.test(name))
    : !isStatement || SHOWN.test(name);
  if (!isOwn) return undefined;
  // Room for one is mostly for a struct, which is known by the fields that are set.
  if (name === 'calloc' && given[0]?.value.kind === 'scalar' && given[0].value.approximation > 1)
    return builtinCall(m, node, freeName(m, 'Zero', node.at), given.slice(0, 1));
  if (self?.kind === 'unknown' && !self.isBlank && BUILTINS.has(name))
    return { ...derived(self, self.hadNumbers), viewOf: self.viewOf };
  const call = { ...callOf(m, node, name, given), module: module.replace(/^s[py]$/, 'sympy') };
  const builtin = fullName === '' ? undefined : BUILTINS.get(name);
  if (builtin) return applied(name, builtin, call);
  const type =
    name === 'float' && m.language.name !== 'cpp'
      ? { number: m.language.name === 'fortran' ? ('single' as const) : ('double' as const) }
      : asType(callee);
  if (type && given.length === 0 && callee.kind === 'type' && type.number)
    return converted(integer(0), type.number);
  if (
    type &&
    (given.length === 1 || name === 'Rational') &&
    (callee.kind === 'type' || !hasNumbers(given[0].value) || m.language.firstIndex === 1 || isModule)
  )
    return applied(name, name === 'Rational' ? ratio : (own) => convertedTo(type.number, own), call);
  const macro =
    m.language.name === 'cpp' && given.length > 0 && given.every(({ value }) => value.kind === 'scalar')
      ? MACROS.find(([pattern]) => pattern.test(name))
      : undefined;
  const meant = macro && BUILTINS.get(macro[1]);
  if (!macro || !meant || (macro[1] === 'convert' && !/^(?:number|unary)$/.test(given[0].node?.kind ?? '')))
    return undefined;
  m.assumptions.add(`${name} is not defined here, and was taken for ${macro[2]}.`);
  return applied(name, meant, call);
}
