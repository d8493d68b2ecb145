import type { Place } from '../../expression/input-error.js';
import { pastLimit, READING_LIMITS } from '../limits.js';
import { countUpTo, matchAt, type PlaceAt } from '../text.js';
import { Tex, type Argument } from './scan.js';

interface Macro {
  readonly body: string;
  readonly count: number;
  /** The default of the first argument, if that is optional. */
  readonly optional?: string;
  /** It is a copy, by `\let`, of a command that was no macro: a later macro of that name must not apply. */
  readonly isFinal?: boolean;
}

/** A definition, and the offset after it. One that is not simple has no macro. */
interface Declaration {
  readonly name: string;
  readonly macro?: Macro;
  readonly next: number;
}

const NEWCOMMAND = /^\\(?:(?:new|renew|provide)command|DeclareRobustCommand)$/;
const NOT_SIMPLE = /\\(?:if(?!f\b)|expandafter|csname|futurelet|[A-Za-z]{0,40}@)/;
const DEF_HEAD = /\s{0,80}\\[A-Za-z@]+\s{0,80}(?:#\d\s?)*(?=\{)/y;
const LET_HEAD = /\s{0,80}\\[A-Za-z@]+[\s=]{0,80}\\[A-Za-z@]+/y;
/** What one use of a macro counts towards the limit, besides its text. */
const COST_OF_USE = 20;

function simple(macro: Macro): Macro | undefined {
  return NOT_SIMPLE.test(macro.body) ? undefined : macro;
}

function newcommand(tex: Tex, offset: number): Declaration | undefined {
  const name = tex.argument(tex.afterArguments(offset, 0));
  const count = name && tex.option(name.next);
  const optional = count && tex.option(count.next);
  const body = name && tex.argument((optional ?? count ?? name).next);
  if (!name || !body) return undefined;
  const macro = {
    body: tex.slice(body),
    count: Math.min(9, count ? Number(tex.slice(count)) : 0),
    optional: optional && tex.slice(optional),
  };
  return { name: tex.slice(name).trim(), macro: simple(macro), next: body.next };
}

function def(tex: Tex, offset: number): Declaration | undefined {
  const head = matchAt(DEF_HEAD, tex.text, offset);
  const body = head === undefined ? undefined : tex.argument(offset + head.length);
  if (head === undefined || !body) return undefined;
  const macro = simple({ body: tex.slice(body), count: head.split('#').length - 1 });
  return { name: head.split('#')[0].trim(), macro, next: body.next };
}

class Expander {
  private readonly macros = new Map<string, Macro>();
  private output = 0;

  constructor(private readonly placeOfUse: () => Place) {}

  /** Calls `replace` for each definition and each use of a macro in the text. */
  walk(tex: Tex, depth: number, replace: (start: number, end: number, by: () => string) => void): void {
    const commands = /\\(?:[A-Za-z@]+|[^])/g;
    for (let match = commands.exec(tex.text); match; match = commands.exec(tex.text)) {
      const after = commands.lastIndex;
      const declared = this.declaration(match[0], tex, after);
      const macro = this.macros.get(match[0]);
      const use = declared || !macro ? undefined : this.use(macro, tex, after);
      if (declared) this.declare(declared, match[0]);
      const end = (declared ?? use)?.next;
      if (end === undefined) continue;
      replace(match.index, end, () => (use && macro ? this.expansion(macro, use.values, depth + 1) : ' '));
      commands.lastIndex = end;
    }
  }

  private declaration(command: string, tex: Tex, offset: number): Declaration | undefined {
    if (NEWCOMMAND.test(command)) return newcommand(tex, offset);
    if (/^\\[gex]?def$/.test(command)) return def(tex, offset);
    if (/^\\(re)?newenvironment$/.test(command)) {
      const named = tex.afterArguments(offset, 1);
      return { name: '', next: tex.afterArguments(tex.option(named)?.next ?? named, 2) };
    }
    const head = command === '\\let' ? matchAt(LET_HEAD, tex.text, offset) : undefined;
    if (head === undefined) return undefined;
    const [name, original] = head.match(/\\[A-Za-z@]+/g) as [string, string];
    const macro = this.macros.get(original) ?? { body: original, count: 0, isFinal: true };
    return { name, macro, next: offset + head.length };
  }

  private declare({ name, macro }: Declaration, command: string): void {
    if (command === '\\providecommand' && this.macros.has(name)) return;
    if (macro) this.macros.set(name, macro);
    else this.macros.delete(name);
  }

  private use(
    { count, optional }: Macro,
    tex: Tex,
    offset: number,
  ): { values: string[]; next: number } | undefined {
    const values: string[] = [];
    let next = offset;
    for (let k = 0; k < count; k++) {
      const isOptional = k === 0 && optional !== undefined;
      const argument: Argument | undefined = isOptional ? tex.option(next) : tex.argument(next);
      if (!argument && !isOptional) return undefined;
      values.push(argument ? tex.slice(argument) : (optional ?? ''));
      next = argument?.next ?? next;
    }
    return { values, next };
  }

  private spend(characters: number): void {
    this.output += characters;
    if (this.output <= READING_LIMITS.macroOutput) return;
    throw pastLimit('the expansion of macros', READING_LIMITS.macroOutput, 'characters', this.placeOfUse());
  }

  private expansion({ body, isFinal }: Macro, values: readonly string[], depth: number): string {
    if (depth > READING_LIMITS.nesting)
      throw pastLimit('the expansion of macros', READING_LIMITS.nesting, 'levels', this.placeOfUse());
    this.spend(COST_OF_USE + body.length);
    const filled = body.replace(/##|#(\d)/g, (_, digit?: string) => {
      const value = digit === undefined ? '#' : ` ${values.at(Number(digit) - 1) ?? ''} `;
      this.spend(value.length);
      return value;
    });
    let [expanded, copied] = ['', 0];
    if (!isFinal && filled.includes('\\')) {
      this.walk(new Tex(filled), depth, (start, end, by) => {
        expanded += filled.slice(copied, start) + by();
        copied = end;
      });
    }
    return ` ${expanded}${filled.slice(copied)} `;
  }
}

/** A manuscript with its simple macros written out. What a macro gives has the place of its use. */
export interface Manuscript {
  readonly tex: Tex;
  readonly placeAt: PlaceAt;
}

export function expandMacros(text: string, placeInFile: PlaceAt): Manuscript {
  /** The expansion of the source from `start` to `end` lies from `from` to `to` in the result. */
  const shifts = [{ start: 0, end: 0, from: 0, to: 0 }];
  let [expanded, use] = ['', 0];
  new Expander(() => placeInFile(use)).walk(new Tex(text), 0, (start, end, by) => {
    use = start;
    expanded += text.slice(shifts[shifts.length - 1].end, start);
    const from = expanded.length;
    expanded += by();
    shifts.push({ start, end, from, to: expanded.length });
  });
  return {
    tex: new Tex(expanded + text.slice(shifts[shifts.length - 1].end)),
    placeAt: (offset) => {
      const { start, end, to } = shifts[countUpTo(shifts, offset, ({ from }) => from) - 1];
      return placeInFile(offset < to ? start : end + offset - to);
    },
  };
}
