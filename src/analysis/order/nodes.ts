// Given nodes against the row sums, and the other sums that a form demands.
import type { Place } from '../../expression/input-error.js';
import type { Field, Ring } from '../../number/field.js';
import { mapMatrix, rowSums, tabulate } from '../../number/vector.js';
import { embeddedMethod, entryPath, keyPath, type Method, type SumRule } from '../../scheme/method.js';
import { treesBy } from '../../trees/sets.js';
import { tableauNotation } from '../../trees/formula.js';
import { worstOf } from '../arithmetic.js';
import { classOf } from '../classes/all.js';
import type { Findings } from '../findings.js';
import { once, lazy } from '../once.js';
import type { Value, Verdict } from '../result.js';
import { unusedStages } from '../structure.js';
import { orderConditions, type ConditionSet } from './conditions.js';
import { searchOrder } from './order.js';

/** A given number that is not exactly the sum that it stands for. */
export interface NodeFact {
  readonly kind: SumRule<unknown>['kind'];
  /** Such as `explicit.c[2]`. */
  readonly entry: string;
  readonly given: Value;
  readonly rowSum: Value;
  readonly residual: Value;
  readonly verdict: Verdict;
  /** Whether it passes: an `exact` claim does not let an approximate node pass. */
  readonly ok: boolean;
  /** Why it passes although it fails: the order holds with these nodes too, or the claim `freeNodes` is made. */
  readonly excuse?: 'same-order' | 'waived';
  readonly at?: Place;
}

export function sumRulesOf<T>(ring: Ring<T>, method: Method<T>): (SumRule<T> & { stage?: number })[] {
  const nodes = method.parts.flatMap(({ A, c }, colour) => {
    if (!c || classOf(method).hasOwnNodes) return [];
    return rowSums(ring, A).map((sum, i) => {
      return {
        kind: 'node' as const,
        entry: entryPath(keyPath(method, colour, 'c'), i),
        given: c[i],
        sum,
        stage: i + 1,
      };
    });
  });
  return [...nodes, ...(method.sumRules ?? [])];
}

/** Time is a leaf of a colour of its own, which stands for the given nodes of its parent's part. */
const timeTrees = once((parts: number) => {
  const notation = tableauNotation(parts);
  return treesBy({
    notation: [...notation, ...notation],
    vertexColours: tabulate(2 * parts, (colour) => colour),
    takes: (colour, branch) => colour < parts && (branch.colour < parts || branch.colour === parts + colour),
    isComplete: ({ colour }, isRoot) => !isRoot || colour < parts,
  });
});

/** The conditions for y′ = f(t, y), where stage i is taken at the given node. */
function timeDependentConditions<T>(field: Field<T>, method: Method<T>): ConditionSet<T> {
  const times = method.parts.map(({ A, b, c = rowSums(field, A) }) => ({
    matrix: mapMatrix(A, (_, i, j) => (i === j ? c[i] : field.zero)),
    weights: b,
  }));
  return { trees: timeTrees(method.parts.length), colours: [...orderConditions(method).colours, ...times] };
}

/** `exact` or `approximate` where the main and the embedded weights keep their orders with the given nodes. */
function verdictWithGivenNodes({ arithmetic, method, options, order, search }: Findings): Verdict {
  if (!classOf(method).hasTableaux || order().order < 2) return 'fails';
  const keeps = (own?: Method<unknown>, highest = 0): Verdict => {
    if (!own) return 'exact';
    const found = searchOrder(arithmetic, timeDependentConditions(arithmetic.field, own), {
      work: options.work,
      highest,
    });
    return found.exactOrder >= highest ? 'exact' : found.order >= highest ? 'approximate' : 'fails';
  };
  return worstOf([keeps(method, order().order), keeps(embeddedMethod(method), search('embedded')?.order)]);
}

/** A node that is off by less than this is a slip, whose effect on the conditions the tolerance could hide. */
const LEAST_INTENDED_OFFSET = 1e-3;

/** The sums that are not exactly what they must be. */
export function inexactNodes(findings: Findings): NodeFact[] {
  const { arithmetic, method } = findings;
  const { exact = false, freeNodes } = findings.options.claims;
  const withGivenNodes = lazy(() => verdictWithGivenNodes(findings));
  // The conditions say nothing of a stage that the step does not use, but the next step or a dense output may.
  // Nor do those of embedded weights below order 2.
  const untested = lazy(() => {
    const countsEmbedded = (findings.search('embedded')?.order ?? 0) >= 2;
    const parts = method.parts.map(({ A, b, bEmbedded }) => ({ A, b, ...(countsEmbedded && { bEmbedded }) }));
    return unusedStages(arithmetic.field, { parts });
  });
  const isHarmless = (stage: number, { approx }: Value): boolean => {
    if (withGivenNodes() === 'fails' || untested().includes(stage)) return false;
    return withGivenNodes() === 'exact' || (!exact && Math.abs(approx ?? 0) >= LEAST_INTENDED_OFFSET);
  };
  return sumRulesOf(arithmetic.field, method).flatMap(({ kind, entry, given, sum, stage }): NodeFact[] => {
    const difference = arithmetic.field.sub(given, sum);
    const verdict = arithmetic.verdict(difference);
    if (verdict === 'exact') return [];
    const residual = arithmetic.describe(difference);
    const fact = {
      kind,
      entry,
      given: arithmetic.describe(given),
      rowSum: arithmetic.describe(sum),
      residual,
      verdict,
    };
    if (verdict === 'approximate' && !exact) return [{ ...fact, ok: true }];
    if (stage === undefined) return [{ ...fact, ok: false }];
    if (freeNodes) return [{ ...fact, ok: true, excuse: 'waived' }];
    return [
      verdict === 'fails' && isHarmless(stage, residual)
        ? { ...fact, ok: true, excuse: 'same-order' }
        : { ...fact, ok: false },
    ];
  });
}
