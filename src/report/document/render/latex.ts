import type {
  Block,
  Column,
  Document,
  Figure,
  Formula,
  Grid,
  Inline,
  Section,
  Table,
  Text,
} from '../model.js';
import { latexFragment, latexStandalone } from './latex-frame.js';
import { latexText } from './latex-text.js';
import { tikz } from './tikz.js';

const HEADINGS = ['section', 'subsection', 'subsubsection'];
/** From so many characters on, a word or formula may be wider than its line. */
const FIT_FROM = { cell: 11, line: 40 };
const LONGEST_UNBROKEN_TABLE = 12;
/** The lines that keep a plot on one page with its tables. */
const PLOT_WITH_TABLES = 48;

function inTwos(items: readonly string[]): string[][] {
  return items.flatMap((_, k) => (k % 2 === 0 ? [items.slice(k, k + 2)] : []));
}

function formula({ tex, plain }: Formula, fitFrom: number): string {
  const set = `$${tex.includes('\\frac') ? '\\rkstrut ' : ''}${tex}$`;
  return plain.length >= fitFrom ? `\\rkfit{${set}}` : set;
}

function inline(piece: Inline, fitFrom: number): string {
  if (typeof piece === 'string') return latexText(piece, fitFrom);
  switch (piece.kind) {
    case 'formula':
      return formula(piece, fitFrom);
    case 'code':
      return /^\w+$/.test(piece.text)
        ? `\\rkfit{\\texttt{${piece.text.replace(/_/g, '\\_')}}}`
        : `\\texttt{${latexText(piece.text, fitFrom)}}`;
    case 'verdict':
      return `\\textcolor{rk${piece.tone}}{${piece.tone === 'bad' || piece.text.endsWith('.') ? '\\bfseries ' : ''}${latexText(piece.text)}}`;
    case 'picture':
      return `\\rkfit{${tikz(piece.drawing, line)}}`;
  }
}

function line(text: Text): string {
  return text.map((piece) => inline(piece, FIT_FROM.line)).join('');
}

function row(cells: readonly Text[]): string {
  return cells.map((cell) => cell.map((piece) => inline(piece, FIT_FROM.cell)).join('')).join(' & ');
}

/** The widths are fixed, so that one run of pdflatex is enough and no table is wider than the line. */
function columnSpecification(columns: readonly Column[]): string {
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  const specifications = columns.map(({ width, centred }) => {
    const share = Math.floor((1000 * width) / total - 0.5) / 1000;
    return `>{\\rk${centred ? 'centre' : 'left'}}p{\\dimexpr${share}\\linewidth-2\\tabcolsep}`;
  });
  return specifications.join('\n  ');
}

function table({ caption, columns, groups }: Table): string {
  const head = `\\toprule\n${row(columns.map((column) => column.head))}\\tabularnewline\n\\midrule`;
  const count = groups.flat().length;
  let done = 0;
  const ended = (cells: readonly Text[]): string => {
    const isKept = ++done < count && (count <= LONGEST_UNBROKEN_TABLE || done < 3 || done > count - 3);
    return `${row(cells)}\\tabularnewline${isKept ? '*' : ''}`;
  };
  return [
    `\\rkroom{${3 + Math.ceil(1.2 * (count <= LONGEST_UNBROKEN_TABLE ? count + 1 : 5))}}`,
    `{\\rktable\\begin{longtable}{${columnSpecification(columns)}}`,
    `\\caption[]{${line(caption)}}\\tabularnewline`,
    `${head}\n\\endfirsthead\n${head}\n\\endhead\n\\bottomrule\n\\endfoot`,
    groups.map((rows) => rows.map(ended).join('\n')).join('\n\\midrule[.2pt]\n'),
    '\\end{longtable}}',
  ].join('\n');
}

function grid({ label = [], rows, stubColumns, ruledRows, small }: Grid): string {
  const hasFraction = (cell?: Formula): boolean => cell?.tex.includes('\\frac') ?? false;
  const entry = (cell?: Formula): string =>
    (small && hasFraction(cell) ? '\\rkstrut ' : '') + (cell?.tex ?? '');
  const body = rows.map(
    (cells, i) => (ruledRows.includes(i) ? '\\hline ' : '') + cells.map(entry).join(' & '),
  );
  const columns = `${'c'.repeat(stubColumns)}${stubColumns > 0 ? '|' : ''}${'c'.repeat(rows[0].length - stubColumns)}`;
  const stretch = `\\def\\arraystretch{${small ? 1.12 : rows.flat().some(hasFraction) ? 1.45 : 1.15}}`;
  const array = `${stretch}\\begin{array}{${columns}}\n${body.join('\\\\\n')}\n\\end{array}`;
  if (stubColumns === 0) return `\\rkfit{${line(label)} $\\left(${array}\\right)$}`;
  return `\\rkfit{${small ? '\\footnotesize' : ''}\\begin{tabular}[t]{@{}c@{}}{\\small ${line(label)}}\\\\[3pt]$${array}$\\end{tabular}}`;
}

/** At most two stand side by side, so that four matrices make a square. */
function gridLines(grids: readonly Grid[]): string {
  return inTwos(grids.map(grid))
    .map((two) => two.join('\\rkgap\n'))
    .join('\\par\n');
}

function figure({ caption, panels }: Figure): string {
  const rows = inTwos(panels.map((panel) => tikz(panel, line))).map(
    (two) => `\\rkfit{${two.join('\\quad\n')}}`,
  );
  return [
    '\\medskip\\rkfit{\\begin{minipage}{\\linewidth}\\rkfigure',
    rows.join('\\par\\smallskip\n'),
    `\\caption{${line(caption)}}`,
    '\\end{minipage}}\\par\\medskip',
  ].join('\n');
}

/** About as many lines as a heading needs, with its first paragraph and a tableau that follows it. */
function openingLines({ blocks: items }: Section): number {
  const second = items.at(1);
  const hasPlotWithTable = items.some(
    ({ kind }, k) => kind === 'figure' && items.at(k + 1)?.kind === 'table',
  );
  if (hasPlotWithTable) return PLOT_WITH_TABLES;
  return second?.kind === 'grids' ? 8 + Math.min(20, Math.ceil(1.5 * second.grids[0].rows.length)) : 10;
}

function block(item: Block, depth: number): string {
  switch (item.kind) {
    case 'paragraph':
      return line(item.text).trim();
    case 'note':
      return `{\\footnotesize ${line(item.text)}\\par}`;
    case 'display':
      return `\\nopagebreak{\\centering\\lineskip=4pt\\lineskiplimit=4pt ${line(item.text)}\\par}`;
    case 'grids':
      return `\\smallskip{\\centering\\lineskip=12pt\n${gridLines(item.grids)}\\par}\\medskip`;
    case 'table':
      return table(item);
    case 'figure':
      return figure(item);
    case 'section':
      return `\\rkroom{${openingLines(item)}}\\${HEADINGS[depth]}{${latexText(item.title)}}\n\n${blocks(item.blocks, depth + 1)}`;
  }
}

function blocks(items: readonly Block[], depth: number): string {
  return items.map((item) => block(item, depth)).join('\n\n');
}

/** A fragment is a section of the document that takes it in, so that its own headings move down a level. */
export function renderLatex({ title, subtitle, blocks: items }: Document, fragment: boolean): string {
  if (fragment) return latexFragment(blocks([{ kind: 'section', title, blocks: items }], 0));
  return latexStandalone(latexText(title), latexText(subtitle), blocks(items, 0));
}
