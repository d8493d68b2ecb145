import { InputError, type Place } from '../../expression/input-error.js';
import { ADJOINT_NAMES } from '../../scheme/method.js';
import { pastLimit, READING_LIMITS } from '../limits.js';
import { snapshotsOf, type Snapshot } from './assemble.js';
import type { RoleVariable, Variable } from './cast.js';
import { rolesOf, type Role } from './names.js';
import type { BlockKind } from './statements.js';
import { countOf, notUnderstood, type Value } from './values.js';

/** What all scopes of a program share. */
export interface Program {
  /** The roles that the user gave, by variable. */
  readonly mapped: ReadonlyMap<string, readonly Role[]>;
  readonly spend: (steps: number) => void;
  readonly report: (snapshot: Snapshot, title?: string) => void;
  readonly withdraw: (snapshot: Snapshot) => void;
}

export interface Block {
  readonly kind: BlockKind;
  readonly title?: string;
  /** It sees no variable from outside, as a MATLAB function does not. */
  readonly isSealed?: boolean;
  readonly parameters?: readonly string[];
}

function hasCoefficients(value?: Value): boolean {
  if (value?.kind !== 'table') return value?.kind === 'unknown' && value.wasWritten;
  return value.rows.some((row) =>
    row.some(
      (slot) =>
        slot.value instanceof InputError ||
        slot.value.expression.kind !== 'number' ||
        Number(slot.value.expression.text) !== 0,
    ),
  );
}

/** Arrays of zeros that the program has yet to fill. */
function isWorkspace({ variables, method, isDoubtful }: Snapshot): boolean {
  if (variables.some(({ value }) => value.kind === 'scalar' || hasCoefficients(value))) return false;
  return isDoubtful || !(method instanceof InputError);
}

/** The variables of a file, a function or a branch. */
export class Scope {
  private readonly variables = new Map<string, Variable>();
  private readonly roles = new Map<string, readonly Role[]>();
  /** The variables that were set since a scheme was last taken from here, and those that one was taken from. */
  private readonly fresh = new Set<string>();
  private readonly reported = new Set<string>();
  /** The variables that were read since they were set, and the last scheme if it was overwritten unread. */
  private readonly used = new Set<string>();
  private unused?: Snapshot;
  readonly depth: number;
  readonly isInLoop: boolean;

  constructor(
    private readonly program: Program,
    readonly block: Block,
    readonly outer?: Scope,
  ) {
    this.depth = outer && !block.isSealed ? outer.depth + 1 : 0;
    this.isInLoop = block.kind === 'loop' || (block.kind === 'branch' && outer?.isInLoop === true);
  }

  /** The scope that holds the variable which this name means here. */
  ownerOf(name: string): Scope | undefined {
    if (this.variables.has(name)) return this;
    return this.block.isSealed ? undefined : this.outer?.ownerOf(name);
  }

  lookUp(name: string): Value | undefined {
    return this.ownerOf(name)?.variables.get(name)?.value;
  }

  /** The function around this scope, or the file. */
  get unit(): Scope {
    return this.block.kind === 'unit' || !this.outer ? this : this.outer.unit;
  }

  get title(): string | undefined {
    return this.block.title ?? (this.block.isSealed ? undefined : this.outer?.title);
  }

  names(): string[] {
    this.program.spend(this.variables.size);
    return [...this.variables.keys()];
  }

  /** Whether coefficients were written into this variable, here or in a branch. */
  wasWritten(name: string): boolean {
    const value = this.lookUp(name);
    return value?.kind === 'table' || hasCoefficients(value) || this.reported.has(name);
  }

  noteUse(name: string): void {
    this.ownerOf(name)?.used.add(name);
  }

  /** Changes a variable. It is still part of the same tableau. */
  update(name: string, value: Value, at: Place): void {
    const old = this.variables.get(name);
    if (!old && this.variables.size >= READING_LIMITS.variables)
      throw pastLimit('the code', READING_LIMITS.variables, 'variables', at);
    if (!old) this.roles.set(name, rolesOf(name, this.program.mapped));
    this.variables.set(name, { name, value, at: old?.at ?? at });
    this.fresh.add(name);
  }

  /** Gives a variable a new value. If it was part of a tableau, that tableau is complete. */
  replace(name: string, value: Value, at: Place): void {
    const isPart =
      this.fresh.has(name) &&
      this.roles.get(name)?.some(({ family }) => family === '' || value.kind === 'table');
    if (isPart && hasCoefficients(this.variables.get(name)?.value)) this.collect(name);
    this.variables.delete(name);
    this.used.delete(name);
    this.update(name, value, at);
  }

  /** Marks a variable, and every view of it, as changed in a way that we cannot follow. */
  spoil(name: string, error: InputError, at: Place): void {
    const value = this.lookUp(name);
    if (value?.kind === 'table') {
      const slots = value.rows.flat();
      this.program.spend(slots.length);
      for (const slot of slots) slot.value = error;
    }
    for (const other of value?.kind === 'unknown' ? (value.viewOf ?? []) : [])
      if (this.lookUp(other)?.kind === 'table') this.spoil(other, error, at);
    const cause = value?.kind === 'unknown' && value.wasWritten ? value.error : error;
    this.update(name, { kind: 'unknown', error: cause, wasWritten: this.wasWritten(name) }, at);
  }

  private keepsItsMatrix(): boolean {
    const matrix = this.unused?.variables[0];
    return matrix !== undefined && this.variables.get(matrix.name)?.value === matrix.value;
  }

  private cast(): RoleVariable[] {
    this.program.spend(this.variables.size);
    return [...this.variables.values()].flatMap((variable) =>
      (this.roles.get(variable.name) ?? [])
        // Nodes and embedded weights that an earlier tableau left behind are not this one's.
        .filter(
          ({ key, accent, family }) =>
            this.fresh.has(variable.name) ||
            this.keepsItsMatrix() ||
            (key !== 'c' && accent === '' && !family.endsWith('2')),
        )
        .map((role) => ({ ...variable, ...role })),
    );
  }

  /** Reports the schemes that are new: all of them, or the complete ones that a variable is part of. */
  private collect(replaced?: string): void {
    const own = ADJOINT_NAMES.flatMap((name) => this.variables.get(name) ?? []);
    const adjoint = own.length === ADJOINT_NAMES.length ? own : [];
    const cast = this.cast().filter(({ name }) => adjoint.every((matrix) => matrix.name !== name));
    for (const snapshot of snapshotsOf(cast, adjoint)) {
      const names = snapshot.variables.map(({ name }) => name);
      for (const { value } of snapshot.variables)
        this.program.spend(value.kind === 'table' ? countOf(value) : 1);
      const isComplete = replaced === undefined || (names.includes(replaced) && !snapshot.isDoubtful);
      if (!isComplete || !names.some((name) => this.fresh.has(name)) || isWorkspace(snapshot)) continue;
      this.report(snapshot);
      this.unused = replaced === undefined || this.used.has(replaced) ? undefined : snapshot;
    }
  }

  /** Of `b = old; b = new` only the second counts. Where all is written anew, it is a second scheme. */
  private report(snapshot: Snapshot): void {
    const { unused, program } = this;
    const values = snapshot.variables.map(({ value }) => value);
    if (unused?.variables.some(({ value }) => values.includes(value))) program.withdraw(unused);
    program.report(snapshot, this.title);
    for (const { name } of snapshot.variables) {
      this.fresh.delete(name);
      this.reported.add(name);
    }
  }

  /** Reports its schemes. After a branch or a loop, what it has set is unknown outside. */
  close(): void {
    const { outer, block } = this;
    if (block.kind !== 'loop' && !this.isInLoop) this.collect();
    if (!outer || block.kind === 'unit') return;
    for (const { name, at, value } of this.variables.values()) {
      const error = notUnderstood(
        `a change to ${name} ${this.isInLoop ? 'in a loop' : 'under a condition'}`,
        at,
      );
      const before = outer.lookUp(name);
      const wasWritten =
        hasCoefficients(before) ||
        (!this.reported.has(name) && (hasCoefficients(value) || before?.kind === 'table'));
      const isSameFunction =
        value.kind === 'builtin' && (!before || (before.kind === 'builtin' && before.name === value.name));
      outer.update(name, isSameFunction ? value : { kind: 'unknown', error, wasWritten }, at);
      if (this.reported.has(name)) outer.reported.add(name);
    }
  }
}
