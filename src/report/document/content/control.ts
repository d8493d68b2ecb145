import type { ConditionResult, ControlResult, SchemeResult } from '../../../analysis/result.js';
import { isPair } from '../../../scheme/method.js';
import { PLACEMENTS, type Placement } from '../../../trees/families.js';
import { controlFigure } from '../../order-text.js';
import { isRooted } from '../figures/tree.js';
import type { Block, Section, Text } from '../model.js';
import { column, paragraph, prose, section, sentence, table } from '../text.js';
import { byOrder, conditionTable, orderPhrase } from './conditions.js';

const PLACES: Readonly<Record<Placement, string>> = {
  both: 'both parts',
  explicit: 'the explicit part',
  implicit: 'the implicit part',
};
const MOST_LISTED = 12;

export interface Control extends ControlResult {
  readonly placement: Placement;
  readonly place: string;
}

export function controlsOf({ searches, tableau }: SchemeResult): Control[] {
  return PLACEMENTS.flatMap((placement) => {
    const control = searches.control[placement];
    return control
      ? [{ ...control, placement, place: isPair(tableau) ? PLACES[placement] : 'the one part' }]
      : [];
  });
}

function grounds({ reason, search }: ControlResult): Text {
  if (!search) return sentence(reason ?? '');
  const { counts, order, orderAtLeast } = search;
  const end = orderAtLeast ? 'the search met its limit on work' : `order ${order + 1} fails`;
  return [
    counts.length > 0
      ? `${counts.join(' + ')} ${order === 1 && counts[0] === 1 ? 'condition holds' : 'conditions hold'}; ${end}`
      : end,
  ];
}

/** The conditions that hold and are not those of the ODE, in whole orders, as far as they are few. */
function furtherConditions({ search }: ControlResult): ConditionResult[][] {
  const further = (search?.conditions ?? []).filter(
    ({ order, tree }) => order <= (search?.order ?? 0) && !isRooted(tree),
  );
  return byOrder(further).filter((conditions) => conditions.length <= MOST_LISTED);
}

function conditionsOf(control: Control, pair: boolean): Block[] {
  const further = furtherConditions(control);
  const listed = further.at(-1)?.[0].order;
  const failure = control.search?.failures.slice(0, 1) ?? [];
  const contents = [
    ...(listed ? [`the conditions up to order ${listed} that the ODE does not have`] : []),
    ...(failure.length > 0 ? ['the first condition that fails'] : []),
  ];
  return conditionTable(
    [`Control in ${control.place}: ${contents.join(', and ')}.`],
    !pair ? 'plain' : control.placement === 'both' ? 'edges' : 'vertices',
    ...further,
    failure,
  );
}

export function controlSection(result: SchemeResult): Section {
  const pair = isPair(result.tableau);
  const controls = controlsOf(result);
  const blocks = [
    paragraph([
      ...prose`With one control value for each stage, each oriented tree gives one condition. An arrow from $i$ to
      $j$ says that stage $i$ uses the slope of stage $j$; in a rooted tree all point upward and none is drawn. `,
      ...(pair
        ? prose`With the control in both parts, a dashed edge carries $Ã$ and a solid one $A$. For one tableau
          these are the conditions of Hager (2000) and of Bonnans and Laurent-Varin (2006). Their form for two
          parts is the program’s own derivation, which agrees with measured rates; it is not a published theorem.`
        : prose`These are the conditions of Hager (2000) and of Bonnans and Laurent-Varin (2006).`),
    ]),
    ...table(
      prose`The order for optimal control. The conditions are counted by order.`,
      [column('Control in', 20), column('Order', 22), column('Grounds', 58)],
      controls.map((control) => [
        [control.place],
        [control.search ? orderPhrase(control.search) : controlFigure(control)],
        grounds(control),
      ]),
    ),
    ...controls.flatMap((control) => conditionsOf(control, pair)),
  ];
  return section('Order for optimal control', blocks, true);
}
