import type { Expression } from '../../expression/ast.js';
import { caught, InputError, type Place } from '../../expression/input-error.js';
import { ADJOINT_NAMES, adjointOf, type Method, type Tableau } from '../../scheme/method.js';
import { Cast, isWritten, type Part, type RoleVariable, type Variable } from './cast.js';
import { notUnderstood, valueIn } from './values.js';

/** A scheme as it stands at one point of the program, or the reason why it cannot be read. */
export interface Snapshot {
  readonly family: string;
  readonly at: Place;
  readonly variables: readonly Variable[];
  readonly method: Method<Expression> | InputError;
  /** It has a matrix but no weights, and so may be no tableau at all. */
  readonly isDoubtful: boolean;
}

function rowsOf({ value, name, at }: Variable): Expression[][] {
  if (value.kind === 'table') return value.rows.map((row) => row.map((slot) => valueIn(slot).expression));
  if (value.kind === 'scalar') return [[value.expression]];
  throw value.kind === 'unknown' ? value.error : notUnderstood(`${name}, which is no array`, at);
}

function vectorOf(variable: Variable): Expression[] {
  const rows = rowsOf(variable);
  if (rows.length === 1 || rows.every(({ length }) => length === 1)) return rows.flat();
  throw new InputError(
    `${variable.name} is a matrix where a vector is needed`,
    'Name the vector with --map.',
    variable.at,
  );
}

/** Whether all entries from this diagonal upwards are written as zeros. */
function isLower({ value }: Variable, diagonal: number): boolean {
  const isZero = ({ expression }: { expression: Expression }): boolean =>
    expression.kind === 'number' && Number(expression.text) === 0;
  return (
    value.kind === 'table' &&
    value.rows.every((row, i) =>
      row.slice(i + diagonal).every((slot) => slot.value instanceof InputError || isZero(slot.value)),
    )
  );
}

/** By their names, or else by their zeros: `At` is the explicit part for some authors and the implicit for others. */
function inOrder(first: RoleVariable, second: RoleVariable, cast: Cast): RoleVariable[] | undefined {
  if (first.part !== second.part)
    return first.part === 'explicit' || second.part === 'implicit' ? [first, second] : [second, first];
  const [explicit, implicit] = isLower(first, 0) ? [first, second] : [second, first];
  const hasOwnWeights = [first, second].every((A) => cast.find(A, { key: 'b' }));
  if (hasOwnWeights && [first, second].some(({ value }) => value.kind === 'unknown')) return [first, second];
  return isLower(explicit, 0) && !isLower(implicit, 0) && (hasOwnWeights || isLower(implicit, 1))
    ? [explicit, implicit]
    : undefined;
}

function tableauOf({ A, b, c, bEmbedded }: Part): Tableau<Expression> {
  const rows = rowsOf(A);
  if (b) return { A: rows, b: vectorOf(b), c: c && vectorOf(c), bEmbedded: bEmbedded && vectorOf(bEmbedded) };
  throw new InputError(
    `the matrix ${A.name} has no weights`,
    'Name their variable, as in --map b=NAME.',
    A.at,
  );
}

function snapshotOf(parts: readonly Part[], adjoint: readonly Variable[]): Snapshot {
  const variables = [
    ...new Set(parts.flatMap(({ A, b, c, bEmbedded }) => [A, b, c, bEmbedded].flatMap((one) => one ?? []))),
    ...adjoint,
  ];
  const { at } = parts.map(({ A }) => A).sort((A, B) => A.at.line - B.at.line)[0];
  const common = { family: parts[0].A.family, at, variables, isDoubtful: parts.every(({ b }) => !b) };
  const method = caught(() => {
    const own =
      adjoint.length > 0 ? adjointOf((name) => rowsOf(adjoint[ADJOINT_NAMES.indexOf(name)])) : undefined;
    return { parts: parts.map(tableauOf), adjoint: own };
  });
  return { ...common, method };
}

function isCandidate({ A, b }: Part): boolean {
  if (A.rank < 0 && A.value.kind !== 'unknown') return true;
  if (A.value.kind === 'scalar')
    return b !== undefined && (b.value.kind === 'scalar' ? b.value.whole === 1 : isWritten(b.value));
  return isWritten(A.value) || (b !== undefined && b.rank < 3 && isWritten(b.value));
}

/** The pair and the single tableaux among the matrices of one family. */
function schemesAmong(matrices: readonly RoleVariable[], cast: Cast): Part[][] {
  const named = matrices.filter(({ part }) => part !== '');
  const [first, ...others] = named.length === 2 ? named : matrices;
  const pair = others.length === 1 ? inOrder(first, others[0], cast) : undefined;
  const pairs = pair ? [[cast.partOf(pair[0], pair[1]), cast.partOf(pair[1], pair[0])]] : [];
  if (pair?.every(({ rank }) => rank < 0)) return pairs;
  const singles = matrices.filter((A) => !pair?.includes(A)).map((A) => cast.partOf(A));
  // Beside a scheme, a matrix without weights is a helper such as a transpose, unless it looks like a part.
  const hasScheme = pair !== undefined || singles.some(({ b }) => b);
  return [
    ...pairs,
    ...singles.filter(({ A, b }) => b !== undefined || !hasScheme || isLower(A, 1)).map((part) => [part]),
  ];
}

/** The schemes that these variables make up. */
export function snapshotsOf(variables: readonly RoleVariable[], adjoint: readonly Variable[]): Snapshot[] {
  const cast = new Cast(variables);
  const families = new Map<string, RoleVariable[]>();
  for (const A of variables.filter((variable) => cast.find(variable, { key: 'A' }) === variable))
    families.set(A.family, [...(families.get(A.family) ?? []), A]);
  return [...families.values()]
    .flatMap((matrices) => schemesAmong(matrices, cast))
    .filter((parts) => parts.some(isCandidate))
    .map((parts) => snapshotOf(parts, adjoint));
}
