import type { NodeResult, SchemeResult, ValueMatrix } from '../../../analysis/result.js';
import { ADJOINT_NAMES, isPair, type AdjointName } from '../../../scheme/method.js';
import type { Block, Section, Text } from '../model.js';
import { math } from '../symbols.js';
import { code, column, display, joined, paragraph, prose, section, sentence, table } from '../text.js';
import { verdictText, yesOrNo } from '../text.js';
import { finding, valueFormula } from '../values.js';
import { gridBlocks, matrixGrids, tableauGrids } from './grids.js';

/** Dense matrices of more stages would fill many pages. */
const LARGEST_MATRIX = 12;
const NEAR_NODES_SHOWN = 6;

const ADJOINTS: Readonly<Record<AdjointName, { symbol: string; definition: string }>> = {
  alphaTilde: { symbol: 'α̃', definition: 'α̃ᵢⱼ = b̃ⱼ − b̃ⱼãⱼᵢ/b̃ᵢ' },
  alpha: { symbol: 'α', definition: 'αᵢⱼ = bⱼ − bⱼãⱼᵢ/b̃ᵢ' },
  betaTilde: { symbol: 'β̃', definition: 'β̃ᵢⱼ = b̃ⱼ − b̃ⱼaⱼᵢ/bᵢ' },
  beta: { symbol: 'β', definition: 'βᵢⱼ = bⱼ − bⱼaⱼᵢ/bᵢ' },
};

const M_MATRICES = [
  ['M¹', 'b̃ᵢb̃ⱼ − b̃ⱼãⱼᵢ − b̃ᵢα̃ᵢⱼ'],
  ['M²', 'bᵢb̃ⱼ − b̃ⱼaⱼᵢ − bᵢβ̃ᵢⱼ'],
  ['M³', 'b̃ᵢbⱼ − bⱼãⱼᵢ − b̃ᵢαᵢⱼ'],
  ['M⁴', 'bᵢbⱼ − bⱼaⱼᵢ − bᵢβᵢⱼ'],
];

export function nodeTable(nodes: readonly NodeResult[], caption: Text): Block[] {
  return table(
    caption,
    [
      column('Node', 18),
      column('Given', 24),
      column('Row sum', 24),
      column('Residual', 20),
      column('Verdict', 14),
    ],
    nodes.map(({ entry, given, rowSum, residual, verdict }) => [
      [code(entry)],
      [valueFormula(given)],
      [valueFormula(rowSum)],
      [valueFormula(residual, 12, 3)],
      verdictText(verdict),
    ]),
  );
}

export function tableauSection(result: SchemeResult): Section {
  const { parts } = result.tableau;
  const near = result.nodes.filter(({ ok }) => ok);
  const pair = isPair(result.tableau);
  const labels = pair
    ? [prose`Explicit part $(Ã, b̃)$`, prose`Implicit part $(A, b)$`]
    : [prose`Tableau $(A, b)$`];
  const embedded = parts.some(({ bEmbedded }) => bEmbedded)
    ? prose` A second row of weights is the embedded method, $b̂$.`
    : [];
  return section(pair ? 'Tableaux' : 'Tableau', [
    paragraph(
      pair
        ? prose`For $dy/dt = f(y) + g(y)$, the explicit part treats $f$ and the implicit part treats $g$. In every
          condition the nodes $c̃$ and $c$ are the row sums of $Ã$ and $A$.${embedded}`
        : prose`In every condition the nodes $c$ are the row sums of $A$.${embedded}`,
    ),
    ...gridBlocks(parts.flatMap((part, colour) => tableauGrids(labels[colour], part, pair && colour === 0))),
    ...nodeTable(
      near.slice(0, NEAR_NODES_SHOWN),
      prose`The ${near.length > NEAR_NODES_SHOWN ? `first of the ${near.length} ` : ''}given nodes that equal their row sums only within the tolerance.`,
    ),
  ]);
}

function matrixBlocks(named: readonly (readonly [string, ValueMatrix | null])[]): Block[] {
  const present = named.flatMap(([name, matrix]) => (matrix ? [{ name, matrix }] : []));
  if (present.every(({ matrix }) => matrix.length <= LARGEST_MATRIX))
    return gridBlocks(present.flatMap(({ name, matrix }) => matrixGrids(name, matrix)));
  return [
    paragraph(
      prose`Matrices of more than ${LARGEST_MATRIX} stages are left out here;
      ${code('rkproof check --format json')} gives them.`,
    ),
  ];
}

export function adjointSection({ tableau, symplecticity }: SchemeResult): Section {
  const { derivedAdjoint, identities, reason } = symplecticity;
  const given = tableau.adjoint;
  const names: readonly AdjointName[] = isPair(tableau) ? ADJOINT_NAMES : ['beta'];
  const missing = names.filter((name) => !derivedAdjoint[name]).map((name) => [math(ADJOINTS[name].symbol)]);
  const why =
    identities === 'undefined' && reason ? sentence(reason) : prose`a stage that is in use has the weight 0`;
  const blocks = [
    paragraph(prose`The discrete adjoint is a Runge–Kutta scheme too, with the coefficients`),
    display(
      joined(
        names.map((name) => [math(ADJOINTS[name].definition)]),
        ',\u2003',
      ),
    ),
    ...matrixBlocks(names.map((name) => [ADJOINTS[name].symbol, derivedAdjoint[name]])),
    ...(missing.length > 0
      ? [
          paragraph(
            prose`Here ${joined(missing, ', ')} ${missing.length > 1 ? 'are' : 'is'} undefined: ${why}.`,
          ),
        ]
      : []),
    ...(given
      ? [
          paragraph(prose`The scheme file gives these adjoint matrices of its own.`),
          ...matrixBlocks(ADJOINT_NAMES.map((name) => [ADJOINTS[name].symbol, given[name]])),
        ]
      : []),
  ];
  return section(isPair(tableau) ? 'Adjoint tableaux' : 'Adjoint tableau', blocks, true);
}

function isZero(matrix: ValueMatrix): boolean {
  return matrix.flat().every(({ value }) => value === '0');
}

function matrixState(matrix: ValueMatrix | null): Text {
  if (!matrix) return ['undefined'];
  return isZero(matrix) ? prose`the zero matrix, exactly` : ['not zero'];
}

export function symplecticitySection({ tableau, symplecticity }: SchemeResult): Section {
  const { adjoint, matrices, identities, reason, equalWeights, forward } = symplecticity;
  const pair = isPair(tableau);
  const shown = M_MATRICES.map(([name, entry], k) => ({ name, entry, matrix: matrices[k] })).slice(
    pair || adjoint === 'given' ? 0 : -1,
  );
  const blocks = [
    paragraph([
      ...(pair
        ? prose`The scheme and its adjoint are symplectic together if $M¹$ to $M⁴$ vanish and $b̃ = b$. `
        : prose`The scheme and its adjoint are symplectic together if $M¹$ to $M⁴$ vanish, which coincide for one tableau and its derived adjoint. `),
      adjoint === 'derived'
        ? 'For the derived adjoint, where it exists, the matrices vanish by construction: they are no test of the coefficients.'
        : 'Here they test the adjoint matrices that the scheme file gives.',
    ]),
    ...table(
      prose`The symplecticity matrices.`,
      [column('Matrix', 14), column(prose`Entry $(i, j)$`, 43), column('Value', 43)],
      shown.map(({ name, entry, matrix }) => [[math(name)], [math(entry)], matrixState(matrix)]),
    ),
    ...matrixBlocks(shown.map(({ name, matrix }) => [name, matrix && !isZero(matrix) ? matrix : null])),
    paragraph([
      ...prose`Verdict on the identities: ${verdictText(identities)}${reason ? prose`, since ${finding(reason)}` : []}. `,
      ...(pair
        ? [
            equalWeights
              ? 'The weights are equal. '
              : 'The weights are not equal, so the criterion is not met. ',
          ]
        : []),
      ...prose`Whether the forward scheme meets the sufficient condition to be symplectic by itself, as Gauss
      methods do, is a separate question: ${yesOrNo(forward)}.`,
    ]),
  ];
  return section('Symplecticity', blocks, true);
}
