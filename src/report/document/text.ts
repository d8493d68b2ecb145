import type { Verdict } from '../../analysis/result.js';
import { named } from '../../expression/ast.js';
import { toLatex } from '../../expression/latex.js';
import { oneLine } from '../plain-text.js';
import type { Block, Column, Formula, Inline, Section, Text, Tone } from './model.js';
import { math } from './symbols.js';

export function formula(tex: string, plain: string): Formula {
  return { kind: 'formula', tex, plain };
}

export function joinedFormula(...pieces: readonly Formula[]): Formula {
  return formula(pieces.map(({ tex }) => tex).join(' '), pieces.map(({ plain }) => plain).join(' '));
}

/** Prose with mathematics between dollar signs. What is put into it stays as it is. */
export function prose(literals: TemplateStringsArray, ...inserts: (Inline | Text | number)[]): Text {
  return literals.flatMap((literal, k) => {
    const insert = inserts.at(k) ?? [];
    const pieces = literal.replace(/\s*\n\s*/g, ' ').split('$');
    return [
      ...pieces.map((piece, n) => (n % 2 === 1 ? math(piece) : piece)),
      ...[typeof insert === 'number' ? String(insert) : insert].flat(),
    ].filter((piece) => piece !== '');
  });
}

export function joined(texts: readonly Text[], separator: string): Text {
  return texts.flatMap((text, k) => (k === 0 ? text : [separator, ...text]));
}

/** A user's text on one line, cut where it would fill pages. */
export function quoted(text: string, longest = 2000): string {
  const characters = Array.from(oneLine(text).trim());
  return characters.slice(0, longest).join('') + (characters.length > longest ? '… (shortened)' : '');
}

const LETTER = '(?:(?:[abcdeyziRMA]|iy)\\u0303?|[ãẽÃ])(?![A-Za-z])[ᵢⱼₖₗₘₙ]{0,2}';
const WORD = `(?:${LETTER}|[Σ∞=≠≈≥≤±−/|()²¹³⁴…]|-?\\d{1,12}(?:\\.\\d{1,12})?(?!\\d)){1,12}`;
/** A few words of nothing but symbols, such as `b̃ ≠ b`. No character that TeX obeys can be in them. */
const SYMBOLS = new RegExp(`(?<=^| )(${WORD}(?: ${WORD}){0,6})(?=[.,:;]?(?: |$))`, 'u');

/** A sentence of the analysis, with its symbols set as mathematics and its very long integers shortened. */
export function sentence(text: string): Text {
  return quoted(text.replace(/\d{41,}/g, (n) => `${n.slice(0, 10)}…[shortened from ${n.length} digits]`))
    .split(SYMBOLS)
    .map((piece, k) => (k % 2 === 1 && !/^([Aa\d. ]+)$/.test(piece) ? math(piece) : piece));
}

export function code(text: string): Inline {
  return { kind: 'code', text };
}

export function marked(text: string, tone: Tone): Inline {
  return { kind: 'verdict', text, tone };
}

const TONES = { exact: 'good', approximate: 'caution', undefined: 'caution', fails: 'bad' } as const;

export function verdictText(verdict: Verdict): Text {
  return [marked(verdict, TONES[verdict])];
}

/** For a property that a scheme need not have: its absence is no failure. */
export function yesOrNo(holds: Verdict | boolean | null | undefined): Text {
  if (holds === null || holds === undefined) return ['undecided'];
  if (typeof holds === 'boolean') return [holds ? 'yes' : 'no'];
  return [{ exact: 'yes', approximate: 'within the tolerance', fails: 'no', undefined: 'undefined' }[holds]];
}

export function paragraph(text: Text): Block {
  return { kind: 'paragraph', text };
}

export function note(text: Text): Block {
  return { kind: 'note', text };
}

export function display(text: Text): Block {
  return { kind: 'display', text };
}

export function section(title: string, blocks: readonly Block[], folded = false): Section {
  return { kind: 'section', title, blocks, folded };
}

export function column(head: Text | string, width: number, centred = false): Column {
  return { head: [head].flat(), width, centred };
}

/** No block at all where there is no row. */
export function table(
  caption: Text,
  columns: readonly Column[],
  ...groups: readonly (readonly (readonly Text[])[])[]
): Block[] {
  const filled = groups.filter((rows) => rows.length > 0);
  return filled.length === 0 ? [] : [{ kind: 'table', caption, columns, groups: filled }];
}

/** The name of a variable or parameter: as a symbol where it is one, such as `x2`, `epsilon` or `p_x`. */
export function nameText(name: string, longest: number): Text {
  if (name.length > longest || !/^(p_)?[A-Za-z]+\d*$/.test(name))
    return [quoted(name, longest).replace(' (shortened)', '')];
  const symbol = toLatex(named(name.replace(/^p_/, '')));
  return [formula(name.startsWith('p_') ? `p_{${symbol}}` : symbol, name)];
}
