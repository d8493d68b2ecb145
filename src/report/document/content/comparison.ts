import { worstOf } from '../../../analysis/arithmetic.js';
import type { SchemeResult, Sum } from '../../../analysis/result.js';
import { PLACEMENTS } from '../../../trees/families.js';
import type { Block, Text } from '../model.js';
import { column, joined, prose, quoted, sentence, table } from '../text.js';
import type { Dossier } from './dossier.js';
import { claimVerdict, outcome } from './summary.js';

const LONGEST_NAME = 120;
const BRIEFLY = { exact: 'yes', approximate: 'approx.', fails: 'no', undefined: 'undef.' };

export function nameOf({ name }: SchemeResult): string {
  return quoted(name, LONGEST_NAME);
}

function claimList({ claims }: SchemeResult): Text {
  return joined(
    claims.map((claim) => prose`${sentence(claim.text)}: ${claimVerdict(claim)}`),
    '; ',
  );
}

function comparisonRow(result: SchemeResult): Text[] {
  const { stages, order, exactOrder, controlOrder, coupling, stability, atLeast } = result;
  const bound = (key: string, n: number | null | undefined): string =>
    n === undefined ? '–' : n === null ? 'u' : `${atLeast.includes(key) ? '≥' : ''}${n}`;
  const holding = (sums?: readonly Sum[]): string =>
    sums ? BRIEFLY[worstOf(sums.map(({ verdict }) => verdict))] : '–';
  const { aStable, lStable, aVerdict, lVerdict } = stability;
  const stable = aStable === null ? 'undecided' : lStable ? 'L' : aStable ? 'A' : 'neither';
  return [
    nameOf(result),
    String(stages),
    bound('order', order),
    bound('exactOrder', exactOrder),
    PLACEMENTS.map((placement) => bound(`controlOrder.${placement}`, controlOrder[placement])).join(', '),
    holding(coupling['2ordercond']),
    holding(coupling['3ordercond']),
    stable + ((lStable ? lVerdict : aVerdict) === 'approximate' ? ' (approx.)' : ''),
  ].map((cell) => [cell]);
}

export function comparisonBlocks(dossiers: readonly Dossier[]): Block[] {
  return [
    ...table(
      prose`The claims of each scheme and their verdicts.`,
      [column('Scheme', 25), column('Outcome', 23), column('Claims', 52)],
      ...dossiers.map((dossier) => [[[nameOf(dossier.result)], outcome(dossier), claimList(dossier.result)]]),
    ),
    ...table(
      prose`Comparison. The control orders are for the control in both parts, in the explicit part and in the
      implicit part; u is undefined, and a dash marks what does not apply.`,
      [
        column('Scheme', 23),
        column('Stages', 10, true),
        column('Order', 9, true),
        column('Exact order', 9, true),
        column('Control orders', 11, true),
        column('2ordercond', 14, true),
        column('3ordercond', 14, true),
        column('A- or L-stable', 13, true),
      ],
      dossiers.map(({ result }) => comparisonRow(result)),
    ),
  ];
}
