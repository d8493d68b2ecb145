import type { Colour, TreeShape } from './tree.js';

/** letter_indices^power, with a tilde for the explicit part of a pair. */
export interface Factor {
  readonly letter: 'a' | 'b' | 'c';
  readonly colour: Colour;
  /** Counted from 0: the first index is i. */
  readonly indices: readonly number[];
  readonly power: number;
}

/** The factors under the tree's Σ. A leaf that is only used is summed out into a node c. */
export function factorsOf({ vertices, edges }: TreeShape): Factor[] {
  const indegree = (vertex: number): number => edges.filter(({ to }) => to === vertex).length;
  const isLeaf = (vertex: number): boolean =>
    indegree(vertex) === 1 && edges.every(({ from }) => from !== vertex);
  const indexed = vertices.map((_, vertex) => vertex).filter((vertex) => !isLeaf(vertex));
  return indexed.flatMap((vertex, index) => {
    const leaves = edges.filter(({ from, to }) => from === vertex && isLeaf(to));
    const factors: Factor[] = [
      ...edges
        .filter(({ from, to }) => Math.max(from, to) === vertex)
        .map(({ from, to, colour }): Factor => {
          return { letter: 'a', colour, indices: [indexed.indexOf(from), indexed.indexOf(to)], power: 1 };
        }),
      { letter: 'b', colour: vertices[vertex], indices: [index], power: 1 - indegree(vertex) },
      ...[0, 1].map((colour): Factor => {
        return {
          letter: 'c',
          colour,
          indices: [index],
          power: leaves.filter((leaf) => leaf.colour === colour).length,
        };
      }),
    ];
    return factors.filter(({ power }) => power !== 0);
  });
}

/** The letters that Unicode has as subscripts, but for those that name coefficients. */
const INDICES = 'ijklmnprstuvxh';
const SUBSCRIPTS = 'ᵢⱼₖₗₘₙₚᵣₛₜᵤᵥₓₕ';

function indexName(letters: string, index: number, prime: string): string {
  return letters[index % letters.length] + prime.repeat(Math.floor(index / letters.length));
}

function superscript(power: number): string {
  return power === 1 ? '' : String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
}

function sumOf(factors: readonly Factor[], print: (factor: Factor) => string): string {
  const above = factors.filter(({ power }) => power > 0).map(print);
  const below = factors
    .filter(({ power }) => power < 0)
    .map((factor) => print({ ...factor, power: -factor.power }));
  if (below.length === 0) return above.join(' ');
  return `${above.join(' ')} / ${below.length > 1 ? `(${below.join(' ')})` : below[0]}`;
}

/** `Σ b̃ᵢ aᵢⱼ c̃ⱼ`. The letters of `tildeColour` get a tilde. */
export function formulaText(shape: TreeShape, tildeColour?: Colour): string {
  const print = ({ letter, colour, indices, power }: Factor): string =>
    (letter + (colour === tildeColour ? '\u0303' : '')).normalize('NFC') +
    indices.map((index) => indexName(SUBSCRIPTS, index, '′')).join('') +
    superscript(power);
  return `Σ ${sumOf(factorsOf(shape), print)}`;
}

/** `\sum \tilde b_{i} a_{ij} \tilde c_{j}` */
export function formulaLatex(shape: TreeShape, tildeColour?: Colour): string {
  const print = ({ letter, colour, indices, power }: Factor): string =>
    `${colour === tildeColour ? '\\tilde ' : ''}${letter}_{${indices.map((index) => indexName(INDICES, index, "'")).join('')}}` +
    (power === 1 ? '' : `^{${power}}`);
  return `\\sum ${sumOf(factorsOf(shape), print)}`;
}
