import type { Place } from '../../expression/input-error.js';
import type { Role } from './names.js';
import type { Value } from './values.js';

export interface Variable {
  readonly name: string;
  readonly value: Value;
  /** Where it was last given a whole new value. */
  readonly at: Place;
}

export interface RoleVariable extends Variable, Role {}

/** The variables of one tableau. */
export interface Part {
  readonly A: RoleVariable;
  readonly b?: RoleVariable;
  readonly c?: RoleVariable;
  readonly bEmbedded?: RoleVariable;
}

export function isWritten(value: Value): boolean {
  return value.kind === 'table' || (value.kind === 'unknown' && value.wasWritten);
}

/** Variables of one role, such as `b`, `B` and `w`. */
const MOST_RIVALS = 8;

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

/** Which variable plays which role. */
export class Cast {
  private readonly byRole = new Map<string, RoleVariable[]>();

  constructor(variables: readonly RoleVariable[]) {
    for (const variable of variables.toSorted((u, v) => u.rank - v.rank)) {
      const id = Cast.idOf(variable);
      this.byRole.set(id, [...(this.byRole.get(id) ?? []).slice(0, MOST_RIVALS), variable]);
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
