import type { Expression } from '../../expression/ast.js';
import { InputError, type Place } from '../../expression/input-error.js';
import { ADJOINT_NAMES, adjointOf, type Method, type Tableau } from '../../scheme/method.js';
import type { Role } from './names.js';
import { notUnderstood, valueIn, type Value } from './values.js';

export interface Variable {
  readonly name: string;
  readonly value: Value;
  /** Where it was last given a whole new value. */
  readonly at: Place;
}

export interface RoleVariable extends Variable, Role {}

/** The variables of one tableau. */
interface Part {
  readonly A: RoleVariable;
  readonly b?: RoleVariable;
  readonly c?: RoleVariable;
  readonly bEmbedded?: RoleVariable;
}

/** A scheme as it stands at one point of the program, or the reason why it cannot be read. */
export interface Snapshot {
  readonly family: string;
  readonly at: Place;
  readonly variables: readonly Variable[];
  readonly method: Method<Expression> | InputError;
  /** It has a matrix but no weights, and so may be no tableau at all. */
  readonly isDoubtful: boolean;
}

function isWritten(value: Value): boolean {
  return value.kind === 'table' || (value.kind === 'unknown' && value.wasWritten);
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

/** A number serves for a method of one stage, but `b1` or `c2` beside a matrix is only a constant. */
function canPlay({ key, value, name, rank }: RoleVariable, hasOneStage: boolean): boolean {
  if (value.kind === 'scalar')
    return (
      rank < 0 || (key === 'A' ? name === 'A' && value.expression.kind !== 'name' : hasOneStage && rank < 3)
    );
  if (value.kind !== 'table') return value.kind === 'unknown' && (rank < 3 || value.wasWritten);
  const isVector = value.rows.length === 1 || value.rows.every(({ length }) => length === 1);
  if (!value.rows.some(({ length }) => length > 0) && key !== 'A') return false;
  if (key !== 'A') return isVector || rank < 3;
  return (
    !isVector ||
    value.rows.flat().length === 1 ||
    (value.isList === true && !value.isFlat) ||
    (rank <= 0 && value.rows.length > 1)
  );
}

class Cast {
  private readonly byRole = new Map<string, RoleVariable[]>();

  constructor(variables: readonly RoleVariable[]) {
    for (const variable of variables.toSorted((u, v) => u.rank - v.rank)) {
      const id = Cast.idOf(variable);
      this.byRole.set(id, [...(this.byRole.get(id) ?? []).slice(0, 8), variable]);
    }
  }

  private static idOf({ family, part, accent, key }: Omit<Role, 'rank'>): string {
    return [family, part, accent, key].join(' ');
  }

  find(like: Role, changes: Partial<Role>): RoleVariable | undefined {
    const matrix = changes.key === 'A' ? undefined : this.find(like, { key: 'A' })?.value;
    const hasOneStage = matrix?.kind === 'scalar' || (matrix?.kind === 'table' && matrix.rows.length === 1);
    return this.byRole
      .get(Cast.idOf({ ...like, ...changes }))
      ?.find((variable) => canPlay(variable, hasOneStage));
  }

  /** `bhat` and `b2` are embedded weights, unless there is an `Ahat` or an `A2` that they belong to. */
  embedded(A: Role): RoleVariable | undefined {
    const numbered = A.family === '' || A.family.endsWith('.') ? `${A.family}2` : `${A.family}_2`;
    const guesses: Partial<Role>[] =
      A.accent === ''
        ? [{ accent: 'embedded' }, { accent: 'hat' }, { family: numbered }]
        : [{ family: numbered }];
    return guesses
      .filter((guess) => !this.find(A, { ...guess, key: 'A' }))
      .map((guess) => this.find(A, { ...guess, key: 'b' }))
      .find(
        (variable) =>
          variable &&
          (variable.rank < 0 ||
            isWritten(variable.value) ||
            (A.accent === '' && variable.family === A.family)),
      );
  }

  /** `Ae` and `Ai` may share `b`, `c` and `bhat`. */
  partOf(A: RoleVariable, partner?: RoleVariable): Part {
    const plain = { ...A, part: '', accent: '' } as const;
    const own = this.find(A, { key: 'b' });
    const shares = A.part !== '' && partner?.part !== '';
    const b = own ?? (partner || shares ? this.find(plain, { key: 'b' }) : undefined);
    const c =
      this.find(A, { key: 'c' }) ??
      (shares && !(partner && this.find(partner, { key: 'c' })) ? this.find(plain, { key: 'c' }) : undefined);
    return { A, b, c, bEmbedded: this.embedded(A) ?? (shares ? this.embedded(plain) : undefined) };
  }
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
  try {
    const own =
      adjoint.length > 0 ? adjointOf((name) => rowsOf(adjoint[ADJOINT_NAMES.indexOf(name)])) : undefined;
    return { ...common, method: { parts: parts.map(tableauOf), adjoint: own } };
  } catch (error) {
    if (error instanceof InputError) return { ...common, method: error };
    throw error;
  }
}

function isCandidate({ A, b }: Part): boolean {
  if (A.rank < 0 && A.value.kind !== 'unknown') return true;
  if (A.value.kind === 'scalar')
    return b !== undefined && (b.value.kind === 'scalar' ? b.value.whole === 1 : isWritten(b.value));
  return isWritten(A.value) || (b !== undefined && b.rank < 3 && isWritten(b.value));
}

/** The schemes that these variables make up. */
export function snapshotsOf(variables: readonly RoleVariable[], adjoint: readonly Variable[]): Snapshot[] {
  const cast = new Cast(variables);
  const families = new Map<string, RoleVariable[]>();
  for (const A of variables.filter((variable) => cast.find(variable, { key: 'A' }) === variable))
    families.set(A.family, [...(families.get(A.family) ?? []), A]);
  return [...families.values()].flatMap((matrices) => {
    const named = matrices.filter(({ part }) => part !== '');
    const [first, ...others] = named.length === 2 ? named : matrices;
    const pair = others.length === 1 ? inOrder(first, others[0], cast) : undefined;
    const schemes = pair ? [[cast.partOf(pair[0], pair[1]), cast.partOf(pair[1], pair[0])]] : [];
    const isChosen = pair?.every(({ rank }) => rank < 0);
    const singles = matrices.filter((A) => !isChosen && !pair?.includes(A)).map((A) => cast.partOf(A));
    schemes.push(
      ...singles
        .filter(
          ({ b }) => b !== undefined || matrices.length === 1 || (!singles.some((part) => part.b) && !pair),
        )
        .map((part) => [part]),
    );
    return schemes.filter((parts) => parts.some(isCandidate)).map((parts) => snapshotOf(parts, adjoint));
  });
}
