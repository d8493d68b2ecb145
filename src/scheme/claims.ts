import type { Placement } from '../trees/families.js';

export const COUPLING_NAMES = ['2ordercond', '3ordercond'] as const;
export type CouplingName = (typeof COUPLING_NAMES)[number];

export const SCHEME_TYPES = ['A', 'CK', 'ARS'] as const;
export type SchemeType = (typeof SCHEME_TYPES)[number];

/** What the author says of a scheme. An order means "at least", and `false` claims that a property is absent. */
export interface Claims {
  readonly order?: number;
  readonly embeddedOrder?: number;
  readonly stageOrder?: number;
  readonly controlOrder?: Readonly<Partial<Record<Placement, number>>>;
  readonly coupling?: readonly CouplingName[];
  readonly symplectic?: boolean;
  readonly aStable?: boolean;
  readonly lStable?: boolean;
  readonly stifflyAccurate?: boolean;
  readonly globallyStifflyAccurate?: boolean;
  readonly positiveWeights?: boolean;
  readonly type?: SchemeType;
  /** Approximate does not count, in any other claim or in a node. */
  readonly exact?: boolean;
}
