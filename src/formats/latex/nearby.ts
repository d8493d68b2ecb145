import type { Expression } from '../../expression/ast.js';
import { ifValid, InputError, type Place } from '../../expression/input-error.js';
import { printExpression } from '../../expression/print.js';
import { usesIn, valueMissing, type Constant } from '../constants.js';
import { READING_LIMITS } from '../limits.js';
import { countUpTo } from '../text.js';
import type { Environment } from './environments.js';
import { equationsOf, rightSideOf, type Equation } from './equations.js';
import { wordsOf } from './layout.js';
import type { Manuscript } from './macros.js';
import { parseFormula } from './math.js';
import type { Range } from './scan.js';

/** Where the tableaux of one group stand. */
export interface Site extends Range {
  readonly frames: readonly Environment[];
  readonly captions: readonly Range[];
  /** The groups before and after it. */
  readonly previous?: Range;
  readonly following?: Range;
}

/** How far from a tableau the text still counts as nearby, in characters. */
const REACH = 5000;
const MOST_COMPARED = 20;
const HEADING = /\\(?:(?:sub)*section|chapter|appendix)(?![A-Za-z])/g;

/** Finds the value of a constant in the text nearest to a tableau that gives it one. */
export class Nearby {
  private readonly equations: Map<string, Equation[]>;
  private readonly headings: number[];
  private readonly values = new Map<Equation, Expression>();

  constructor(
    private readonly manuscript: Manuscript,
    private readonly floats: readonly Range[],
  ) {
    this.equations = equationsOf(manuscript);
    this.headings = Array.from(manuscript.tex.text.matchAll(HEADING), ({ index }) => index);
  }

  /** Throws an InputError if there is none, if it cannot be read, or if the nearest ones disagree. */
  constant(name: string, site: Site, at?: Place): Constant {
    const candidates = this.candidates(name, site);
    const exact = candidates.filter(({ isApproximate }) => !isApproximate);
    if (candidates.length === 0) throw this.missing(name, at);
    const [first, ...others] = exact.length > 0 ? exact : candidates;
    const value = this.valueOf(first);
    const rival = others.find((other) => printExpression(this.valueOf(other)) !== printExpression(value));
    if (rival) {
      const message = `"${name}" is ambiguous: lines ${this.lineOf(first)} and ${this.lineOf(rival)} give it different values`;
      throw new InputError(message, `Pass the one that is meant, as in --define ${name}=VALUE.`, at);
    }
    const kind = site.captions.some((caption) => holds(caption, first.start)) ? 'caption' : 'text';
    const remark = first.isApproximate ? ', which gives it only approximately' : '';
    return { value, origin: `the ${kind} at line ${this.lineOf(first)}${remark}` };
  }

  /** Whether an equation within reach gives this name a number, perhaps by way of other names. */
  hasValue(
    name: string,
    tableau: Range,
    isGiven: (name: string) => boolean,
    known = new Map<string, boolean>(),
  ): boolean {
    if (isGiven(name)) return true;
    if (!known.has(name) && known.size < READING_LIMITS.nesting) {
      known.set(name, false);
      const isSettled = (equation: Equation): boolean | undefined =>
        ifValid(() => usesIn(this.valueOf(equation)))?.every((use) =>
          this.hasValue(use.name, tableau, isGiven, known),
        );
      known.set(name, this.within(name, this.reachOf(tableau)).some(isSettled));
    }
    return known.get(name) ?? true;
  }

  /** The text near a tableau, as far as it lies in the same section. */
  private reachOf({ start, end }: Range): Range {
    const heading = countUpTo(this.headings, start, (offset) => offset);
    return {
      start: Math.max(heading > 0 ? this.headings[heading - 1] : 0, start - REACH),
      end: Math.min(this.headings.at(heading) ?? Infinity, end + REACH),
    };
  }

  private lineOf({ start }: Equation): number {
    return this.manuscript.placeAt(start).line;
  }

  private missing(name: string, at?: Place): InputError {
    const elsewhere = this.equations.get(name)?.[0];
    const remark = elsewhere
      ? `Line ${this.lineOf(elsewhere)} is too far away or belongs to another tableau. `
      : '';
    return valueMissing({ name, at }, `${remark}Give it a value in the caption or the text nearby`);
  }

  private valueOf(equation: Equation): Expression {
    const { manuscript, values } = this;
    try {
      const value = values.get(equation) ?? parseFormula(manuscript, rightSideOf(manuscript.tex, equation));
      values.set(equation, value);
      return value;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const hint = `${error.hint} Or pass --define ${equation.name}=VALUE.`;
      throw new InputError(`in the value of "${equation.name}": ${error.message}`, hint, error.at);
    }
  }

  private within(name: string, { start, end }: Range): Equation[] {
    const all = this.equations.get(name) ?? [];
    const [from, to] = [start - 1, end - 1].map((offset) =>
      countUpTo(all, offset, (equation) => equation.start),
    );
    return all.slice(from, Math.min(to, from + MOST_COMPARED));
  }

  private isInFloat(offset: number): boolean {
    const count = countUpTo(this.floats, offset, ({ start }) => start);
    return count > 0 && holds(this.floats[count - 1], offset);
  }

  private words(start: number, end: number): string {
    return wordsOf(this.manuscript.tex.text.slice(start, end).replace(/\n\s*\n/g, '. '));
  }

  /** The sentence of the tableau goes on to the equation, as in "…, where γ = …". */
  private follows(tableau: Range, { start }: Equation): boolean {
    return (
      start - tableau.end < REACH &&
      !/^\W*(?!Where)\p{Lu}\p{Ll}|\.(?!\d)/u.test(
        this.words(tableau.end, start).replace(/^\W*\.\s*(?=where|with)/, ''),
      )
    );
  }

  private leadsTo({ start }: Equation, tableau: Range): boolean {
    return tableau.start - start < REACH && !/\.(?!\d)/.test(this.words(start, tableau.start));
  }

  /** The equations in the first of these that has any: a frame, the sentence, the text around, the section. */
  private candidates(name: string, site: Site): Equation[] {
    const { previous, following } = site;
    const { start: from, end: to } = this.reachOf(site);
    const prose = (start: number, end: number): Equation[] =>
      this.within(name, { start, end }).filter((equation) => !this.isInFloat(equation.start));
    const tiers = [
      ...[site, ...site.frames].map((frame) => () => this.within(name, frame)),
      () => [
        ...before().filter((equation) => this.leadsTo(equation, site)),
        ...after().filter((equation) => this.follows(site, equation)),
      ],
      () => [...before(), ...after().filter((equation) => !following || !this.leadsTo(equation, following))],
      () => prose(from, site.start),
    ];
    const after = (): Equation[] => prose(site.end, Math.min(to, following?.start ?? Infinity));
    const before = (): Equation[] =>
      prose(Math.max(from, previous?.end ?? 0), site.start).filter(
        (equation) => !previous || !this.follows(previous, equation),
      );
    for (const tier of tiers) {
      const equations = tier();
      if (equations.length > 0) return equations;
    }
    return [];
  }
}

function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset < end;
}
