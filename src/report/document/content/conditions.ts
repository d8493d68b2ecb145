import type { ConditionResult, OrderResult, SchemeResult, Sum } from '../../../analysis/result.js';
import { isPair } from '../../../scheme/method.js';
import { orderFigure } from '../../order-text.js';
import { treePicture, type TreeStyle } from '../figures/tree.js';
import type { Block, Formula, Section, Text } from '../model.js';
import { code, column, formula, paragraph, prose, section, sentence, table, verdictText } from '../text.js';
import { valueFormula } from '../values.js';

const UNCLAIMED_FAILURES_SHOWN = 4;
const HIGHEST_LISTED = { pair: 4, single: 6 };

/** The order up to which a report lists each condition: 72 of them for a pair, and 37 for one tableau. */
export function highestListedOrder(pair: boolean): number {
  return HIGHEST_LISTED[pair ? 'pair' : 'single'];
}

/** An order, which is a lower bound where the search met its limit. */
export function orderPhrase({ order, orderAtLeast, exactOrder, exactOrderAtLeast }: OrderResult): string {
  const found = orderFigure({ order, orderAtLeast });
  return exactOrder === order
    ? found
    : `${found} within the tolerance (exact order ${orderFigure({ order: exactOrder, orderAtLeast: exactOrderAtLeast })})`;
}

function statement({ latex, formula: plain, target }: Pick<Sum, 'latex' | 'formula' | 'target'>): Formula {
  return formula(`${latex} = ${target}`, `${plain} = ${target}`);
}

/** One group of rows for each list. */
export function conditionTable(
  caption: Text,
  style: TreeStyle,
  ...lists: readonly (readonly ConditionResult[])[]
): Block[] {
  const columns = [
    column('Order', 8, true),
    column('Tree', 11, true),
    column('Condition', 31),
    column('Value', 20),
    column('Residual', 16),
    column('Verdict', 14),
  ];
  const row = (condition: ConditionResult): Text[] => [
    [String(condition.order)],
    [treePicture(condition.tree, style)],
    [statement(condition)],
    [valueFormula(condition.value)],
    [valueFormula(condition.residual, condition.residual.approx === null ? 22 : 11, 3)],
    verdictText(condition.verdict),
  ];
  return table(caption, columns, ...lists.map((conditions) => conditions.map(row)));
}

export function byOrder(conditions: readonly ConditionResult[]): ConditionResult[][] {
  const orders = [...new Set(conditions.map(({ order }) => order))];
  return orders.map((n) => conditions.filter(({ order }) => order === n));
}

function countTable(search: OrderResult, next: readonly ConditionResult[]): Block[] {
  const { counts, order, exactOrder, exactOrderAtLeast, orderAtLeast } = search;
  const failing = next.filter(({ verdict }) => verdict === 'fails').length;
  const inexact = exactOrderAtLeast
    ? 'all hold within the tolerance; exactness is undecided'
    : 'all hold within the tolerance';
  const outcome = orderAtLeast
    ? 'undecided: the search met its limit on work'
    : failing > 0
      ? `${failing} ${failing === 1 ? 'fails' : 'fail'}`
      : 'at least one fails';
  return table(
    prose`The order conditions, counted by order.`,
    [column('Order', 12, true), column('Conditions', 20, true), column('Outcome', 68)],
    [
      ...counts.map((count, k) => [
        [`${k + 1}`],
        [`${count}`],
        [k < exactOrder ? 'all hold exactly' : inexact],
      ]),
      [[`${order + 1}`], [next.length > 0 ? `${next.length}` : 'not counted'], [outcome]],
    ],
  );
}

function conditionTables(result: SchemeResult, style: TreeStyle): Block[] {
  const search = result.searches.order;
  const { order, conditions = [], failures, firstApproximate } = search;
  const holding = conditions.filter((condition) => condition.order <= order);
  const next = conditions.filter((condition) => condition.order > order);
  const listed = holding.at(-1)?.order ?? 0;
  const isNextClaimed = result.claims.some(
    (claim) => claim.claim === 'order' && claim.conditions?.some(({ verdict }) => verdict === 'fails'),
  );
  const unlisted =
    listed < order
      ? prose` Higher orders are only counted; ${code('rkproof check --conditions')} lists them.`
      : [];
  return [
    ...countTable(search, next),
    ...conditionTable(prose`Each condition up to order ${listed}.${unlisted}`, style, ...byOrder(holding)),
    ...conditionTable(
      prose`The first condition that holds only within the tolerance.`,
      style,
      firstApproximate && firstApproximate.order > listed ? [firstApproximate] : [],
    ),
    ...(isNextClaimed && next.length > 0
      ? conditionTable(prose`Each condition of order ${order + 1}, at which the claim fails.`, style, next)
      : conditionTable(
          prose`The first conditions of order ${order + 1} that fail, and so bound the order.`,
          style,
          failures.slice(0, UNCLAIMED_FAILURES_SHOWN),
        )),
  ];
}

export function orderSection(result: SchemeResult): Section {
  const { order, parts, embedded } = result.searches;
  const style = isPair(result.tableau) ? 'vertices' : 'plain';
  const blocks = [
    paragraph([
      ...prose`Each rooted tree gives one condition, in which the sum runs over all indices. `,
      ...(parts
        ? prose`An open vertex stands for the explicit part and a filled one for the implicit part. `
        : []),
      `The order is ${orderPhrase(order)}. `,
      parts
        ? `Alone, the explicit part has order ${orderPhrase(parts.explicit)}; the implicit part has order ${orderPhrase(parts.implicit)}. `
        : '',
      embedded ? `The embedded method has order ${orderPhrase(embedded)}.` : '',
    ]),
    ...conditionTables(result, style),
    ...conditionTable(
      prose`The first conditions that fail for the embedded method, with its weights in the place of $b$.`,
      style,
      embedded?.failures ?? [],
    ),
  ];
  return section('Order conditions', blocks, true);
}

function sumRows(name: string, sums: readonly Sum[] = []): Text[][] {
  return sums.map((sum, k) => [
    k === 0 ? [name] : [],
    [statement(sum)],
    sum.value === null ? sentence(sum.reason ?? '') : [valueFormula({ ...sum, value: sum.value }, 36, 12)],
    verdictText(sum.verdict),
  ]);
}

export function couplingSection({ coupling, tableau }: SchemeResult): Section {
  const blocks = [
    paragraph([
      ...prose`Herty, Pareschi and Steffensen (arXiv:1202.1166) couple the scheme to its adjoint by these sums,
      with $d = bᵀÃ$, $d̃ = b̃ᵀÃ$, $e = bᵀA$ and $ẽ = b̃ᵀA$. `,
      ...(isPair(tableau) ? [] : prose`The one tableau serves as both parts. `),
      ...(coupling.reason ? prose`3ordercond is left out: ${sentence(coupling.reason)}.` : []),
    ]),
    ...table(
      prose`The coupling sums for second and third order.`,
      [column('Name', 14), column('Condition', 22), column('Value', 50), column('Verdict', 14)],
      sumRows('2ordercond', coupling['2ordercond']),
      sumRows('3ordercond', coupling['3ordercond']),
    ),
  ];
  return section('Coupling conditions', blocks, true);
}
