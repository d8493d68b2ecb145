import { named } from '../../expression/ast.js';
import type { Place } from '../../expression/input-error.js';
import { canonicalName } from '../../expression/names.js';
import type { Constant } from '../constants.js';
import { nestedTooDeeply, pastLimit, READING_LIMITS } from '../limits.js';
import type { Input } from '../reader.js';
import type { Snapshot } from './assemble.js';
import { assign } from './assignment.js';
import { fieldsOf, parametersOf, titleOf } from './declarations.js';
import { unknown, type Machine } from './machine.js';
import { isBuiltin } from './builtins.js';
import { effectsOf, isAssignment, variablesIn, type Writers } from './effects.js';
import { evaluate } from './expression.js';
import { allTokens, type Language, type Token } from './lexer.js';
import { mappedRoles, roleOf } from './names.js';
import { Scope, type Block, type Program } from './scope.js';
import { statementsOf, type BlockKind } from './statements.js';
import { notUnderstood, scalar, type Value } from './values.js';

/** A statement costs about as much as so many entries. */
const STEPS_OF_STATEMENT = 10;

/** Follows the assignments of a program. Nothing is run: what it cannot follow becomes unknown. */
export class Interpreter {
  readonly constants = new Map<string, Constant>();
  /** Each with the title of its block. */
  readonly found = new Map<Snapshot, string | undefined>();

  private readonly writers: Writers = new Map();
  private readonly borrowed = new WeakSet<Value>();
  private readonly program: Program;
  private scope: Scope;
  private steps = 0;
  private at: Place = { line: 1, column: 1 };

  constructor(
    private readonly input: Input,
    private readonly language: Language,
  ) {
    this.program = {
      mapped: mappedRoles(input.map),
      spend: (steps) => {
        if ((this.steps += steps) > READING_LIMITS.codeSteps)
          throw pastLimit('the code', READING_LIMITS.codeSteps, 'steps', this.at);
      },
      withdraw: (snapshot) => this.found.delete(snapshot),
      report: (snapshot, title) => {
        if (this.found.set(snapshot, title).size > READING_LIMITS.tableaux)
          throw pastLimit('the file', READING_LIMITS.tableaux, 'tableaux', this.at);
      },
    };
    this.scope = new Scope(this.program, { kind: 'unit' });
    for (const statement of statementsOf(input.text, language, input.placeAt)) {
      if (statement.kind === 'close') this.close();
      else {
        this.at = input.placeAt(statement.tokens[0].offset);
        this.program.spend(STEPS_OF_STATEMENT);
        if (statement.kind === 'plain') this.run(statement.tokens);
        else this.enter(statement.kind, statement.tokens);
      }
    }
    while (this.scope.outer) this.close();
    this.scope.close();
  }

  private get machine(): Machine {
    const { scope, language, input, borrowed, constants, writers } = this;
    return {
      scope,
      borrowed,
      given: input.defined,
      context: {
        language,
        evaluate,
        placeAt: input.placeAt,
        spend: this.program.spend,
        lookUp: (name) => scope.lookUp(name),
      },
      declare: (name, { expression }, { line }) => {
        const unique = `${name}#${constants.size}`;
        constants.set(unique, { value: expression, origin: `line ${line}` });
        return unique;
      },
      noteWrite: (name) => {
        const { title, parameters = [] } = scope.unit.block;
        if (title !== undefined)
          writers.set(title, {
            names: (writers.get(title)?.names ?? new Set<string>()).add(name),
            parameters,
          });
      },
    };
  }

  private open(block: Block): void {
    this.scope = new Scope(this.program, block, this.scope);
    if (this.scope.depth > READING_LIMITS.nesting) throw nestedTooDeeply(this.at);
  }

  private close(): void {
    const { scope } = this;
    if (!scope.outer) return;
    scope.close();
    this.scope = scope.outer;
  }

  private enter(kind: BlockKind, header: readonly Token[]): void {
    const title = titleOf(kind, header);
    if (kind === 'unit' && title !== undefined && isBuiltin(title) && this.language === 'python')
      this.scope.update(title, unknown(`${title}, which the file defines`, this.at), this.at);
    if (kind !== 'unit') this.applyEffects(header);
    const parameters = kind === 'unit' ? parametersOf(header) : [];
    this.open({ kind, title, parameters, isSealed: kind === 'unit' && this.language === 'matlab' });
    for (const name of parameters) this.declareParameter(name);
    if (kind !== 'unit') this.forgetTargets(header, kind);
  }

  /** What a header sets: the variable of a loop, or `b` in the one-line `if (x) b(1) = 0`. */
  private forgetTargets(header: readonly Token[], kind: BlockKind): void {
    const { scope, at } = this;
    const end = header.findLastIndex(
      (token) => isAssignment(token) || (kind === 'loop' && /^(in|∈)$/.test(token.text)),
    );
    const viewOf = kind === 'loop' && this.language !== 'matlab' ? variablesIn(header.slice(end + 1)) : [];
    const isRange = header.slice(end + 1).some(({ text }) => /^(range|axes|eachindex|:)$/.test(text));
    for (const name of variablesIn(header.slice(1, Math.max(1, end)))) {
      const value = unknown(`${name}, which this block sets`, at);
      if (scope.lookUp(name)?.kind === 'table') scope.spoil(name, value.error, at);
      else scope.update(name, { ...value, viewOf: isRange ? [] : viewOf }, at);
    }
  }

  /** A parameter hides the outer variable of its name. The user may give it a value. */
  private declareParameter(name: string): void {
    if (isBuiltin(name)) return;
    const value =
      roleOf(name)?.family === '' && name.length < 5
        ? unknown(`${name}, which is an argument`, this.at)
        : scalar(named(canonicalName(name)));
    this.scope.update(name, value, this.at);
  }

  private applyEffects(tokens: readonly Token[]): void {
    const { scope } = this;
    for (const { offset, names } of effectsOf(tokens, this.language, this.writers)) {
      const at = this.input.placeAt(offset);
      this.program.spend(names?.length ?? 0);
      for (const name of (names ?? scope.names()).filter(
        (candidate) => scope.lookUp(candidate)?.kind === 'table',
      ))
        scope.spoil(name, notUnderstood(`what this statement does to ${name}`, at), at);
    }
  }

  /** A tableau may be written straight into the arguments of a call, or into a dictionary. */
  private readFields(tokens: readonly Token[]): void {
    for (const group of allTokens(tokens)) {
      const fields = group.kind === 'group' ? fieldsOf(group, this.language) : [];
      const isMatrix = ([key, , ...value]: Token[]): boolean =>
        (this.program.mapped.get(key.text)?.[0] ?? roleOf(key.text))?.key === 'A' &&
        [...allTokens(value)].some(({ text }) => text === '[');
      if (!fields.some(isMatrix)) continue;
      const title = fields.find(
        (field) => /^(name|label)$/.test(field[0].text) && field.at(2)?.kind === 'text',
      )?.[2].text;
      this.program.spend(2 * [...allTokens(group.items)].length);
      const { machine } = this;
      this.open({ kind: 'unit', title: title ?? (isAssignment(tokens[1]) ? tokens[0].text : undefined) });
      for (const field of fields) assign(field, { ...machine, scope: this.scope });
      this.close();
    }
  }

  /** `from fractions import Fraction as F` */
  private readImport(tokens: readonly Token[]): void {
    const all = [...allTokens(tokens)];
    all.forEach(({ text }, k) => {
      const alias = all.at(k + 1)?.text;
      if (text === 'as' && alias !== undefined && isBuiltin(all[k - 1].text))
        this.scope.update(alias, { kind: 'builtin', name: all[k - 1].text }, this.at);
    });
  }

  private run(tokens: readonly Token[]): void {
    if (this.language === 'python' && /^(from|import)$/.test(tokens[0].text)) {
      this.readImport(tokens);
      return;
    }
    for (const name of variablesIn(tokens.slice(tokens.findLastIndex(isAssignment) + 1)))
      this.scope.noteUse(name);
    this.readFields(tokens);
    this.applyEffects(tokens);
    const isDefinition = this.language === 'julia' && tokens[0].kind === 'name' && tokens.at(1)?.text === '(';
    if (!isDefinition) assign(tokens, this.machine);
  }
}
