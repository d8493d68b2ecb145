// What the evaluator saw in a file of code: plain, unchanging data, the same for every language.
// Indices count from 0 and a matrix is a list of its rows, whatever the language does.
import type { Expression } from '../../expression/ast.js';
import { InputError, type Place } from '../../expression/input-error.js';
import type { Constant } from '../constants.js';

export type LanguageName = 'python' | 'julia' | 'matlab' | 'c' | 'cpp' | 'fortran' | 'rust' | 'java';

/** A division of integers that left a remainder, such as `1/6`. */
export interface Truncation {
  readonly text: string;
  readonly at: Place;
}

export interface Scalar {
  readonly kind: 'scalar';
  /** With the digits and the place of each literal. A name in it is a key of `Seen.constants`, or is free. */
  readonly expression: Expression;
  /** The nearest double, for guesses only. NaN if it has a free parameter. */
  readonly approximation: number;
  /** The language takes it for an integer, which `approximation` is. */
  readonly isInteger: boolean;
  /** It, or a value on the way to it, is rounded to 24 bits and is not the same for that. */
  readonly isSingle?: boolean;
  readonly truncation?: Truncation;
  /** It was handed, alone or in an array, to this function, which was not followed. It is as it was before. */
  readonly changedBy?: { readonly name: string; readonly at: Place };
}

/** An array, a tuple or a row. Rows may differ in length. A MATLAB matrix of one row or column is a flat list. */
export interface List {
  readonly kind: 'list';
  readonly items: readonly Value[];
  /** Where it was made. */
  readonly at: Place;
  /** The same for every sight of one array, under whatever name. */
  readonly id: number;
  /** Its allocation was not seen, as in `t->A[1][0] = 1`. It ends at the last entry that was set. */
  readonly isOpen?: boolean;
  /** The index of its first item in the source, where it was declared with one, as in `e(0:3)`. */
  readonly firstIndex?: number;
  /** That of the first of its entries which has one. */
  readonly changedBy?: Scalar['changedBy'];
}

/** An object, a struct, a named tuple, a dictionary or an imported module. A key such as `(4, 2)` is `4, 2`. */
export interface Struct {
  readonly kind: 'struct';
  /** Its class, or the function that was not followed and returned it. */
  readonly type?: string;
  readonly fields: readonly Variable[];
  readonly at: Place;
  readonly id: number;
}

/** Why a value is not known. All that is computed from the value has this very record. */
export interface Obstacle {
  readonly kind?: 'unknown-name' | 'too-large';
  readonly message: string;
  readonly hint: string;
}

/** An obstacle as an error. */
export class NotKnown extends InputError {
  constructor(
    readonly obstacle: Obstacle,
    at?: Place,
  ) {
    super(obstacle.message, obstacle.hint, at);
  }
}

export interface Unknown {
  readonly kind: 'unknown';
  /** The reason and the place. */
  readonly error: NotKnown;
  /** How the source spells it, if it is a bare name such as an enum constant or a parameter. */
  readonly name?: string;
  /** It held numbers, or was computed from an array of numbers, so it may well be part of a method. */
  readonly hadNumbers?: boolean;
  /** Branches set it, and their scopes hold what it is in each. */
  readonly isFromBranches?: boolean;
}

export type Value =
  | Scalar
  | List
  | Struct
  | Unknown
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'flag'; readonly isTrue: boolean }
  /** `None`, `nothing`, `NULL`, or a variable or an entry that was never set. */
  | { readonly kind: 'nothing' }
  /** A function, a class or a type. */
  | { readonly kind: 'function'; readonly name: string };

/** A name with one value. A name that is assigned anew as a whole gives a second Variable. */
export interface Variable {
  readonly name: string;
  /** As it stood when it was replaced, or else when the scope ended. */
  readonly value: Value;
  /** Where it was declared or assigned. */
  readonly at: Place;
  /** A later Variable of the scope has this name. */
  readonly isReplaced?: boolean;
  readonly wasRead?: boolean;
  /** It holds an argument or a default, and the body has not set or changed it. */
  readonly isParameter?: boolean;
}

export interface Argument {
  /** As it stood at the call. */
  readonly value: Value;
  readonly at: Place;
  /** Its keyword, or the parameter or field that takes it where the callee's declaration was seen. */
  readonly name?: string;
  /** The variable that was passed, as in `A` for `&A[0][0]`. */
  readonly variable?: string;
  /** The call left it out, and this is the default. */
  readonly isDefault?: boolean;
}

/** A call of a function, a constructor or an undefined macro that is not built in. */
export interface Call {
  /** As written, without type arguments: `Tableau`, `super.__init__`, `rk.register`. */
  readonly callee: string;
  readonly at: Place;
  /** Those written, in their order, and then the defaults. */
  readonly arguments: readonly Argument[];
  readonly result: Value;
  /** The variable that takes the result. */
  readonly target?: string;
  /** The run of the callee, if it was followed. */
  readonly scope?: Scope;
}

/** Comment lines that follow one another, a block comment or a docstring. */
export interface Comment {
  /** Its lines, with spaces in place of the comment marks and of any code before it, so that columns hold. */
  readonly text: string;
  /** Where the text starts: always in column 1. */
  readonly at: Place;
  readonly lastLine: number;
}

/**
 * Every function of the file is run once by itself, with its defaults and otherwise unknown arguments.
 * A branch is one whose condition is unknown. That of a `switch`, or of an `if` that compares with a label,
 * is run on to the end of the block around it. A block is a bare `{ … }`, or one in a macro's arguments.
 */
export interface Scope {
  readonly kind: 'file' | 'module' | 'class' | 'function' | 'branch' | 'block';
  /** For a branch, its first label. For a block in a macro's arguments, the name that stands before it. */
  readonly name?: string;
  /** The labels of a branch, as in `RK4`, `heun` or `3`, the bases of a class, or the class and
   * the argument types that a function is defined for. */
  readonly labels: readonly string[];
  /** The type of a function's first parameter, which tells its overloads apart. */
  readonly takes?: string;
  /** What the labels of a branch are compared with, as written. */
  readonly selector?: string;
  readonly at: Place;
  readonly lastLine: number;
  /** Those set or changed here, in order. A branch or a block lists the outer ones that it changed, too. */
  readonly variables: readonly Variable[];
  readonly calls: readonly Call[];
  readonly returned?: Value;
  readonly children: readonly Scope[];
}

export interface Seen {
  readonly language: LanguageName;
  readonly file: Scope;
  /** The variables that expressions name, as in `gamma#7`. */
  readonly constants: ReadonlyMap<string, Constant>;
  /** In the order of the file. */
  readonly comments: readonly Comment[];
  /** What was taken for granted, such as that a macro which is not defined here gives a square root. */
  readonly assumptions: readonly string[];
  /** Stretches with numbers in them that could not be parsed or run. Nothing in them was seen. */
  readonly gaps: readonly { readonly error: InputError; readonly lastLine: number }[];
}
