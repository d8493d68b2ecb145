import { listsBySize } from './lazy-list.js';
import { orderOf, type Branch, type Colour, type Crown, type Tree } from './tree.js';

/** The trees that give one kind of condition. Each comes once, and the bushiest first. */
export interface TreeFamily {
  treesOfOrder(order: number): Iterable<Tree>;
  /** The colours of the vertices that may have several incoming edges, and so divide by their weights. */
  readonly dividingColours: readonly Colour[];
}

interface Rules {
  readonly vertexColours: readonly Colour[];
  readonly dividingColours: readonly Colour[];
  /** The matrices that an edge into a vertex of this colour may carry. */
  edgeColoursInto(colour: Colour): readonly Colour[];
}

function family(rules: Rules): TreeFamily {
  const oriented = rules.dividingColours.length > 0;
  let crownCount = 0;
  let branchCount = 0;
  const bare: Crown = { size: 0, inwardCount: 0, id: crownCount++ };

  const extended = (rest: Crown, last: Branch): Crown => ({
    link: { rest, last },
    size: rest.size + orderOf(last),
    inwardCount: rest.inwardCount + Number(last.inward),
    id: crownCount++,
  });

  /** Whether a vertex of this colour may carry the crown, with so many more incoming edges. */
  function allows(colour: Colour, crown: Crown, incoming: number): boolean {
    if (crown.inwardCount === 0) return true;
    if (crown.inwardCount + incoming > 1 && !rules.dividingColours.includes(colour)) return false;
    for (let { link } = crown; link; link = link.rest.link) {
      if (link.last.inward && !rules.edgeColoursInto(colour).includes(link.last.edgeColour)) return false;
    }
    return true;
  }

  const allEdgeColours = [...new Set(rules.vertexColours.flatMap((colour) => rules.edgeColoursInto(colour)))];
  const branches = listsBySize(function* (order): Generator<Branch> {
    for (const crown of crowns(order - 1)) {
      for (const colour of rules.vertexColours) {
        for (const inward of oriented ? [false, true] : [false]) {
          if (!allows(colour, crown, inward ? 0 : 1)) continue;
          for (const edgeColour of inward ? allEdgeColours : rules.edgeColoursInto(colour)) {
            yield { colour, crown, edgeColour, inward, id: branchCount++ };
          }
        }
      }
    }
  });

  /** Each multiset of branches once: they stand in the order of their ids, and so do the crowns by their last. */
  const crowns = listsBySize(function* (size): Generator<Crown> {
    if (size === 0) yield bare;
    for (let order = 1; order <= size; order++) {
      for (const last of branches(order)) {
        for (const rest of crowns(size - order)) {
          if (rest.link && rest.link.last.id > last.id) break;
          const crown = extended(rest, last);
          if (rules.vertexColours.some((colour) => allows(colour, crown, 0))) yield crown;
        }
      }
    }
  });

  /** A free tree is seen from its centroid. Where an edge splits it in halves, from that edge's tail. */
  const centredCrowns = listsBySize(function* (size): Generator<Crown> {
    const half = (size + 1) / 2;
    for (const crown of crowns(size)) {
      if (crown.link && orderOf(crown.link.last) >= half) break;
      yield crown;
    }
    if (!Number.isInteger(half)) return;
    for (const last of branches(half)) {
      if (!last.inward) for (const rest of crowns(half - 1)) yield extended(rest, last);
    }
  });

  return {
    dividingColours: rules.dividingColours,
    *treesOfOrder(order) {
      for (const crown of (oriented ? centredCrowns : crowns)(order - 1)) {
        for (const colour of rules.vertexColours) if (allows(colour, crown, 0)) yield { colour, crown };
      }
    },
  };
}

const ownColour = (colour: Colour): Colour[] => [colour];

/** Rooted trees: the order of one tableau (Butcher), and of a pair. */
export const singleTrees = family({ vertexColours: [0], dividingColours: [], edgeColoursInto: ownColour });
export const additiveTrees = family({
  vertexColours: [0, 1],
  dividingColours: [],
  edgeColoursInto: ownColour,
});

/** Oriented free trees: the order of one tableau for optimal control (Bonnans and Laurent-Varin). */
export const singleControlTrees = family({
  vertexColours: [0],
  dividingColours: [0],
  edgeColoursInto: ownColour,
});

export type Placement = 'both' | 'explicit' | 'implicit';
export const PLACEMENTS: readonly Placement[] = ['both', 'explicit', 'implicit'];

/** Oriented free trees for a pair, by where the control enters. `both` presumes b̃ = b, and uses b. */
export const pairControlTrees: Readonly<Record<Placement, TreeFamily>> = {
  both: family({ vertexColours: [1], dividingColours: [1], edgeColoursInto: () => [0, 1] }),
  explicit: family({ vertexColours: [0, 1], dividingColours: [0], edgeColoursInto: ownColour }),
  implicit: family({ vertexColours: [0, 1], dividingColours: [1], edgeColoursInto: ownColour }),
};
