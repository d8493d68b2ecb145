import type { PartMeasures, PartStructure, SchemeResult } from '../../../analysis/result.js';
import { isPair } from '../../../scheme/method.js';
import type { Block, Section, Text } from '../model.js';
import { math } from '../symbols.js';
import { column, prose, section, table, yesOrNo } from '../text.js';
import { figure } from '../values.js';

const PART_HEADS = { explicit: 'Explicit part', implicit: 'Implicit part', single: 'Value' };

/** A property of one part. One that does not apply gives undefined. */
type PartRow = readonly [Text, (part: PartStructure, measures?: PartMeasures) => Text | undefined];

function numerical(x: number | null | undefined): Text | undefined {
  return x === undefined ? undefined : [x === null ? math('∞') : figure(x)];
}

const EXACT_ROWS: readonly PartRow[] = [
  [['Kind'], ({ kind }) => [kind]],
  [
    ['Stage order'],
    ({ stageOrder, exactStageOrder }) => [
      `${stageOrder}${exactStageOrder === stageOrder ? '' : ` (exact stage order ${exactStageOrder})`}`,
    ],
  ],
  [['Simplifying assumptions'], ({ simplifying: { B, C, D } }) => [math(`B(${B}), C(${C}), D(${D})`)]],
  [['Stiffly accurate'], ({ stifflyAccurate }) => yesOrNo(stifflyAccurate)],
  [['First same as last'], ({ fsal }) => yesOrNo(fsal)],
  [
    ['Algebraically stable'],
    (_, measures) => measures?.algebraicallyStable && yesOrNo(measures.algebraicallyStable),
  ],
];

const NUMERICAL_ROWS: readonly PartRow[] = [
  [prose`Angle of $A(α)$-stability, in degrees`, (_, measures) => numerical(measures?.angle)],
  [['Stable length of the negative real axis'], (_, measures) => numerical(measures?.realInterval)],
  [['Stable length of the imaginary axis'], (_, measures) => numerical(measures?.imaginaryInterval)],
  [['SSP coefficient'], (_, measures) => numerical(measures?.sspCoefficient)],
];

function partTable({ structure: { parts }, measures }: SchemeResult): Block[] {
  const filled = (rows: readonly PartRow[]): Text[][] =>
    rows.flatMap(([name, cell]) => {
      const cells = parts.map((part, k) => cell(part, measures?.parts[k]));
      return cells.some(Boolean) ? [[name, ...cells.map((text) => text ?? ['–'])]] : [];
    });
  const figures = filled(NUMERICAL_ROWS);
  return table(
    prose`Properties of ${parts.length > 1 ? 'each part' : 'the tableau'}.${figures.length > 0 ? ' The figures of the lower group are computed numerically, and rounded.' : ''}`,
    [column('Property', 44), ...parts.map(({ part }) => column(PART_HEADS[part], 56 / parts.length))],
    filled(EXACT_ROWS),
    figures,
  );
}

export function structureSection(result: SchemeResult): Section {
  const { type, equalWeights, equalNodes, globallyStifflyAccurate, positiveWeights, unusedStages } =
    result.structure;
  const errorNorm = numerical(result.measures?.errorNorm);
  const ofPair = [
    [['Type'], [type ?? 'none of A, CK and ARS']],
    [prose`Equal weights, $b̃ = b$`, yesOrNo(equalWeights)],
    [prose`Equal nodes, $c̃ = c$`, yesOrNo(equalNodes)],
    [['Globally stiffly accurate'], yesOrNo(globallyStifflyAccurate)],
  ];
  const blocks = [
    ...partTable(result),
    ...table(
      prose`Properties of the whole scheme.`,
      [column('Property', 44), column('Value', 56)],
      [
        ...(isPair(result.tableau) ? ofPair : []),
        [
          ['All weights positive'],
          positiveWeights === null ? ['depends on the parameters'] : yesOrNo(positiveWeights),
        ],
        [['Unused stages'], [unusedStages.join(', ') || 'none']],
        ...(errorNorm ? [[['Principal error norm, computed numerically'], errorNorm]] : []),
      ],
    ),
  ];
  return section('Structure', blocks, true);
}
