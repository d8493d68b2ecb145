import { call } from '../../expression/ast.js';
import { InputError, type Place } from '../../expression/input-error.js';
import { parseExpression } from '../../expression/parse.js';
import { tabulate } from '../../number/vector.js';
import { usesIn } from '../constants.js';
import {
  checkedLength,
  concatenated,
  entrywise,
  filled,
  listOf,
  product,
  total,
  transposed,
} from './arrays.js';
import {
  asScalar,
  asTable,
  asWhole,
  combined,
  mapped,
  notUnderstood,
  scalar,
  table,
  valueIn,
  wholeScalar,
  widthOf,
  type Context,
  type Scalar,
  type Table,
  type Value,
} from './values.js';

/** A call, without the types among its arguments. */
export interface Call {
  readonly operands: readonly Value[];
  readonly options: ReadonlyMap<string, Value>;
  /** The types that it names, as in `zeros(T, 3)` or `dtype=int`. */
  readonly types: readonly string[];
  readonly at: Place;
  readonly context: Context;
}

type Builtin = (call: Call) => Value;

const MODULES =
  /^(?:(?:np|numpy|snp|jnp|math|sympy|sp|sym|sy|mpmath|mp|fractions|decimal|torch|scipy|optimize|Base|Roots)\.)+/;
const TYPES =
  /^(?:[A-Z]?T\d?|T[A-Z]|RealT|Type|[Ff]loat\d*|BigFloat|BigInt|double|longdouble|object|Real|Any|SA|SA_F64|int\d*|Int\d*)$/;

function only({ operands }: Call): Value {
  if (operands.length === 1) return operands[0];
  throw notUnderstood('a call with these arguments');
}

function numberIn(value: Value, at: Place): Value {
  if (value.kind !== 'text') return value;
  const expression = parseExpression(value.text.replaceAll('_', ''), () => at);
  if (usesIn(expression).length === 0) return scalar(expression);
  throw notUnderstood('a name inside a string');
}

/** A change of type, which keeps the number as it is written. */
function converted(given: Call): Value {
  const value = numberIn(only(given), given.at);
  if (given.types.some((type) => /^int/i.test(type))) throw notUnderstood('a conversion to integers');
  const real = (entry: Scalar): Scalar =>
    given.context.language === 'python' ? { ...entry, whole: undefined } : entry;
  return value.kind === 'table'
    ? { ...mapped(value, given.context, real), isInteger: false }
    : real(asScalar(value));
}

function ratio(given: Call): Value {
  if (given.operands.length !== 2) return converted(given);
  const [numerator, denominator] = given.operands.map((operand) => asScalar(numberIn(operand, given.at)));
  return combined('/', numerator, denominator);
}

function array(given: Call): Table {
  if (only(given).kind === 'scalar') throw notUnderstood('an array made from no list');
  const copy = mapped(asTable(only(given)), given.context);
  const hasIntegers = copy.rows.every((row) => row.every((slot) => valueIn(slot).whole !== undefined));
  const asksIntegers = given.types.some((type) => /^int/i.test(type));
  if (asksIntegers && !hasIntegers) throw notUnderstood('a conversion to integers');
  const isInteger = asksIntegers || (hasIntegers && given.types.length === 0 && copy.isList === true);
  return {
    ...copy,
    isList: false,
    isInteger: isInteger || (copy.isInteger === true && given.types.length === 0),
  };
}

function sizesOf({ operands, context }: Call, isSquare: boolean): number[] {
  const sizes = operands
    .flatMap((operand) => asTable(operand).rows.flat())
    .map((slot) => asWhole(valueIn(slot)));
  return sizes.length === 1 && (isSquare || context.language === 'matlab') ? [sizes[0], sizes[0]] : sizes;
}

function constantArray(entry: (i: number, j: number) => number, isSquare = false): Builtin {
  return (given) => {
    const result = filled(sizesOf(given, isSquare), entry, given.context);
    const isInteger = given.types.some((type) => type.startsWith('int'));
    return isInteger ? { ...result, isInteger } : asTable(converted({ ...given, operands: [result] }));
  };
}

function unary(name: string): Builtin {
  return (given) => {
    const applied = (operand: Scalar): Scalar =>
      scalar({ ...call(name, operand.expression), at: given.at }, [operand]);
    const value = only(given);
    return value.kind === 'table'
      ? { ...mapped(value, given.context, applied), isInteger: false }
      : applied(asScalar(value));
  };
}

function sum({ operands, options, context }: Call): Value {
  const source = asTable(operands[0]);
  const axis = operands.at(1) ?? options.get('axis') ?? options.get('dims');
  const sums = source.rows.map((row) => total(row.map(valueIn), context));
  if (!axis && (sums.length === 1 || widthOf(source) === 1)) return total(sums, context);
  if (!axis || source.isFlat || !(context.language === 'python' ? [1, -1] : [2]).includes(asWhole(axis)))
    throw notUnderstood('a sum that is not along the rows');
  return context.language === 'python' ? table([sums], true) : table(sums.map((entry) => [entry]));
}

export function shapeOf(source: Table): Scalar[] {
  return (source.isFlat ? [widthOf(source)] : [source.rows.length, widthOf(source)]).map(wholeScalar);
}

function size({ operands, context }: Call): Value {
  const shape = shapeOf(asTable(operands[0]));
  if (operands.length === 1 && context.language !== 'python') return table([shape]);
  const length = context.language === 'python' ? undefined : shape.at(asWhole(operands[1]) - 1);
  if (length) return length;
  throw notUnderstood('this size');
}

function length(given: Call): Value {
  const source = asTable(only(given));
  if (given.context.language === 'python')
    return wholeScalar((source.isFlat ? source.rows[0] : source.rows).length);
  const [height, width] = [source.rows.length, widthOf(source)];
  return wholeScalar(given.context.language === 'matlab' ? Math.max(height, width) : height * width);
}

function flattened(given: Call): Table {
  const { rows } = mapped(asTable(only(given)), given.context);
  if (rows.length === 1 || rows.every((row) => row.length === 1))
    return { kind: 'table', rows: [rows.flat()], isFlat: true };
  throw notUnderstood('a matrix made into a vector');
}

/** `fzero(@(x) p, [low, high])` and its like: the one root of a polynomial in an interval. */
function root({ operands: [f, ...interval], at }: Call): Value {
  const ends = interval.flatMap((end) => asTable(end).rows.flat()).map(valueIn);
  if (f.kind !== 'lambda' || ends.length !== 2)
    throw notUnderstood('a search for a root without an interval');
  const operands = [f.body, ...ends];
  return scalar({ ...call('root', ...operands.map(({ expression }) => expression)), at }, operands);
}

function range({ operands, context }: Call): Value {
  if (operands.length > 2 || context.language !== 'python') throw notUnderstood('this range');
  const [from, to] = operands.length === 1 ? [0, asWhole(operands[0])] : operands.map(asWhole);
  return { ...table([tabulate(checkedLength(to - from), (k) => wholeScalar(from + k))], true), isList: true };
}

function binary(apply: (left: Value, right: Value, context: Context) => Value): Builtin {
  return ({ operands, context }) => {
    if (operands.length === 2) return apply(operands[0], operands[1], context);
    throw notUnderstood('a call with these arguments');
  };
}

const DEFINITIONS: readonly [string, Builtin][] = [
  ...['sqrt', 'cbrt', 'cos', 'sin'].map((name): [string, Builtin] => [name, unary(name)]),
  ['Fraction Rational', ratio],
  ['S sym sympify mpf Decimal Integer big vpa convert parse map astype', converted],
  ['array asarray matrix tensor', array],
  ['Matrix Vector Array SMatrix SArray collect', converted],
  [
    'SVector',
    (given) => (given.operands.length > 1 ? listOf(given.operands, given.context) : converted(given)),
  ],
  ['copy deepcopy', (given) => mapped(asTable(only(given)), given.context)],
  [
    'fill',
    ({ operands: [value, ...sizes], ...others }) =>
      entrywise('*', asScalar(value), constantArray(() => 1)({ ...others, operands: sizes }), others.context),
  ],
  ['range', range],
  ['zeros', constantArray(() => 0)],
  ['ones', constantArray(() => 1)],
  ['eye identity', constantArray((i, j) => Number(i === j), true)],
  [
    'zero',
    (given) =>
      given.operands.length === 0
        ? wholeScalar(0)
        : entrywise('*', wholeScalar(0), only(given), given.context),
  ],
  [
    'one',
    (given) =>
      given.operands.length === 0 ? wholeScalar(1) : combined('^', asScalar(only(given)), wholeScalar(0)),
  ],
  ['transpose permutedims', (given) => transposed(only(given), given.context)],
  ['vec flatten', flattened],
  [
    'vcat vertcat',
    ({ operands, context }) =>
      concatenated(
        operands.map((operand) => [operand]),
        context,
      ),
  ],
  ['hcat horzcat', ({ operands, context }) => concatenated([operands], context)],
  ['sum', sum],
  ['size', size],
  ['len length', length],
  ['dot', binary((left, right, context) => product(asTable(left), asTable(right), context))],
  ['pow power', binary((left, right) => combined('^', asScalar(left), asScalar(right)))],
  [
    'nthroot',
    binary((left, right) => combined('^', asScalar(left), combined('/', wholeScalar(1), asScalar(right)))),
  ],
  ['fzero find_zero brentq', root],
];

const BUILTINS = new Map(
  DEFINITIONS.flatMap(([names, builtin]) => names.split(' ').map((name) => [name, builtin])),
);

export function withoutModule(name: string): string {
  return name.replace(MODULES, '');
}

export function isType(name: string): boolean {
  return TYPES.test(name);
}

export function isBuiltin(name: string): boolean {
  return BUILTINS.has(name) || isType(name);
}

export function applyBuiltin(name: string, given: Call): Value {
  const unknown = [...given.options.keys()].find((key) => !/^(dtype|axis|dims|[xr]tol)$/.test(key));
  if (unknown !== undefined) throw notUnderstood(`the argument ${unknown} of ${name}`);
  const builtin = BUILTINS.get(name);
  if (given.operands.length === 0 && !/^(zero|one)$/.test(name))
    throw new InputError(`${name} has no argument here`, 'Give it one.');
  return builtin ? builtin(given) : converted({ ...given, types: [name] });
}
