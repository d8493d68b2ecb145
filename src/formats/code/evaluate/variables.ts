// Names and members: where they are looked up, and what a variable makes of a value that it is given.
import { named, nodesOf } from '../../../expression/ast.js';
import type { Place } from '../../../expression/input-error.js';
import { canonicalName } from '../../../expression/names.js';
import { constantKey } from '../../constants.js';
import { pastLimit, READING_LIMITS } from '../../limits.js';
import type { Machine, Variable } from './machine.js';
import { applied, approximationOf, combined, converted, integer } from './numbers.js';
import { ownSight } from './record.js';
import { convertedAll } from './tables.js';
import {
  cellOf,
  derived,
  symbol,
  valueIn,
  type Cell,
  type Class,
  type Environment,
  type Scalar,
  type Unknown,
  type Value,
} from './values.js';

const PI = /^(?:(?:[\w.]+\.)?(?:pi|π|PI)|M_PIl?)$/;
/** The square roots that the standard libraries name: `M_SQRT1_2`, `std::numbers::sqrt3`, `f64::consts::SQRT_2`. */
const ROOT =
  /^(?:M_|std\.numbers\.|(?:[\w.]*consts\.)?(?=FRAC|SQRT_))(?:(SQRT1_|FRAC_1_SQRT_|inv_sqrt)|SQRT_?|sqrt)([23])$/;
const SYMPY_NUMBER = /(?:^|\.)S\.(Zero|One|Half)$/;
/** The names of types for numbers, which need no definition in sight. */
const TYPE =
  /^(?:[A-Z]?T\d?|T[A-Z]|T_\w+|\w*Type|\w+_type|(?:\w*[rR]eal|\w*[sS]calar|[fF]loat|[dD]ouble|fp|dbl)(?:\d*|T|_t|type)|Number|Value|BigFloat|BigInt|longdouble|single|object|Any|Rational|SA(?:_F\d\d)?|[SM](?:Matrix|Vector)|f32|f64|u?int\d*(?:_t)?|U?Int\d*|[iu](?:\d\d|size))$/;

export function variableNamed(m: Machine, name: string, from = m.here.environment): Variable | undefined {
  for (let environment: Environment | undefined = from; environment; environment = environment.outer) {
    const cell = environment.variables.get(name);
    if (cell?.value) return { name, cell, environment };
  }
  return undefined;
}

export function declared(m: Machine, name: string, environment: Environment, cell = cellOf()): Variable {
  if (environment.variables.set(name, cell).size > READING_LIMITS.variables)
    throw pastLimit('the code', READING_LIMITS.variables, 'variables', m.at);
  return { name, cell, environment };
}

/** The variable that an assignment to this name sets. In C or Java one that is not declared in sight is a global. */
export function assignedVariable(m: Machine, name: string): Variable {
  const { declaresVariables, name: language } = m.language;
  const seen = declaresVariables ? variableNamed(m, name) : undefined;
  if (seen) return seen;
  let { environment } = m.here;
  while (environment.outer && environment.isBlock && !environment.variables.has(name))
    environment = environment.outer;
  const isGlobal = declaresVariables ?? environment.globals?.includes(name);
  // A function inside a function of Julia shares the variables of the outer one.
  const outer =
    isGlobal || language === 'julia' ? variableNamed(m, name, environment.outer ?? environment) : undefined;
  if (outer && (isGlobal || (!environment.variables.has(name) && outer.environment.globals))) return outer;
  while (isGlobal && environment.outer) environment = environment.outer;
  const cell = environment.variables.get(name);
  return cell ? { name, cell, environment } : declared(m, name, environment);
}

/** The user's value for a name, or the free parameter that the file declares it to be. */
function givenValue(m: Machine, name: string, isSet: boolean, at?: Place): Scalar | undefined {
  const { defined, parameters } = m.input;
  if (defined.size + parameters.size === 0) return undefined;
  const own = canonicalName(name);
  const given = defined.get(constantKey(own));
  if (!given && (isSet || !parameters.has(own))) return undefined;
  const approximation = given ? approximationOf(given) : NaN;
  const whole = given?.kind === 'number' && /^\d{1,9}$/.test(given.text) ? approximation : undefined;
  return { ...symbol({ ...named(own), at }, approximation), whole };
}

/** What a name that the code never sets stands for. */
export function freeName(m: Machine, name: string, at: Place): Value {
  const given = givenValue(m, name, false, at);
  if (given) return given;
  if (PI.test(name)) return symbol({ ...named('pi'), at }, Math.PI);
  const [, inverse, radicand] = ROOT.exec(name) ?? ([] as (string | undefined)[]);
  if (radicand)
    return applied(
      'sqrt',
      inverse ? combined('/', integer(1, at), integer(Number(radicand), at)) : integer(Number(radicand), at),
      at,
    );
  const [, number] = SYMPY_NUMBER.exec(name) ?? [];
  if (number)
    return number === 'Half'
      ? combined('/', integer(1, at), integer(2, at))
      : integer(Number(number === 'One'), at);
  const own = canonicalName(name);
  const hint = `Give it a value in the file, or pass --define ${own}=VALUE.`;
  const obstacle = { kind: 'unknown-name', message: `unknown name "${own}"`, hint } as const;
  return { kind: 'unknown', obstacle, at, name, isBlank: true };
}

/** A type, or a name that looks like one and is nothing else. */
export function asType(value: Value): Extract<Value, { kind: 'type' }> | undefined {
  if (value.kind === 'type') return value;
  const name = value.kind === 'unknown' ? value.name?.replace(/^.*\./, '') : undefined;
  if (name === undefined || !TYPE.test(name)) return undefined;
  if (/^(?:u?int|[iu]\d\d|[iu]size|size_type)/i.test(name)) return { kind: 'type', name, number: 'integer' };
  const isSingle = /^(?:[fF]loat(?:16|32)|f32|SA_F32|single)$/.test(name);
  return {
    kind: 'type',
    name,
    number: isSingle ? 'single' : /^(?:SA|Any|object)$/.test(name) ? undefined : 'double',
  };
}

/** A name such as `a21` is an entry, so a slip in it lies where it is defined. Any other is used here. */
export function read(m: Machine, name: string, cell: Cell, at: Place): Value {
  cell.readAt = m.steps;
  const value = valueIn(cell);
  if (value.kind !== 'scalar' || value.expression.kind !== 'name') return value;
  const own = value.definition?.expression;
  const isEntry =
    own !== undefined && /[\d₀-₉]$/.test(name) && nodesOf(own).every(({ kind }) => kind !== 'name');
  return { ...value, expression: { ...value.expression, at: isEntry ? own.at : at }, definition: undefined };
}

export function valueOfName(m: Machine, name: string, at: Place): Value {
  if (name === 'end' && m.here.end) return m.here.end;
  const cell =
    variableNamed(m, name)?.cell ??
    classMember(m.here.frame.closure?.owner, name, m.language.hasImplicitThis) ??
    m.namespaces.find(({ variables }) => variables.get(name)?.value)?.variables.get(name);
  return cell ? read(m, name, cell, at) : (m.elsewhere(name) ?? freeName(m, name, at));
}

export function classMember(
  owner: Value | undefined,
  name: string,
  isVisible = true,
  depth = 0,
): Cell | undefined {
  if (owner?.kind !== 'class' || !isVisible || depth > 16) return undefined;
  const cell = owner.environment.variables.get(name);
  return cell?.value ? cell : inherited(owner, name, depth + 1);
}

export function inherited({ bases }: Class, name: string, depth = 0): Cell | undefined {
  for (const base of bases) {
    const cell = classMember(base, name, true, depth);
    if (cell) return cell;
  }
  return undefined;
}

/** A member of what is unknown is unknown, and may be about to be filled unless that had numbers. */
export function unknownMember(m: Machine, owner: Unknown, name: string, at: Place): Value {
  if (owner.name !== undefined && owner.isBlank) return freeName(m, `${owner.name}.${name}`, at);
  return { ...derived(owner, owner.hadNumbers), isBlank: !owner.hadNumbers, viewOf: owner.viewOf };
}

/** A number becomes a named constant, so that the output can say where it came from. */
export function asHeld(m: Machine, name: string, value: Value, at: Place, type?: Cell['type']): Value {
  const given =
    value.kind === 'scalar' || value.kind === 'unknown' ? givenValue(m, name, true, at) : undefined;
  if (given || value.kind !== 'scalar')
    return (
      given ??
      (type && value.kind === 'table' && m.language.name === 'fortran' ? convertedAll(m, value, type) : value)
    );
  const definition = type ? converted(value, type) : value;
  const unique = `${canonicalName(name)}#${m.constants.size}`;
  const origin = `line ${at.line}${at.file === undefined ? '' : ` of ${at.file}`}`;
  m.constants.set(unique, { value: definition.expression, origin });
  return { ...definition, expression: { kind: 'name', name: unique, at }, size: 0, definition };
}

/** Gives a variable a value as a whole. `isChange` says that this was computed from the old one. */
export function bind(m: Machine, variable: Variable, value: Value, at: Place, isChange = false): void {
  const { cell } = variable;
  const old = valueIn(cell);
  const isArray =
    old.kind === 'table' || old.kind === 'struct' || (old.kind === 'unknown' && old.hadNumbers === true);
  const isKept = !isChange && (isArray || (old.kind === 'scalar' && !m.here.isInLoop));
  const replaces = isKept ? { value: ownSight(m, old), wasRead: cell.readAt !== undefined } : undefined;
  m.events.push({ ...variable, kind: isChange ? 'change' : 'set', at, replaces });
  m.write(cell, value);
  cell.readAt = undefined;
}

/** Notes that something inside the variable has changed. */
export function noteChange(m: Machine, name: string | undefined, at: Place): void {
  const variable = name === undefined ? undefined : variableNamed(m, name);
  if (variable) m.events.push({ ...variable, kind: 'change', at });
}
