// What withholds the tick from a scheme although no claim fails: doubts of the reader, order 0, and missed statements.
import type { Place } from '../expression/input-error.js';
import type { Claims } from '../scheme/claims.js';
import type { Statement, Caution } from '../scheme/reading.js';
import type { Scheme } from '../scheme/scheme.js';
import type { ClaimFact } from './claims/judge.js';
import { differencesFromLast } from './control/weights.js';
import type { Findings } from './findings.js';
import type { ConditionResult } from './result.js';
import { singlePrecisionOrder } from './rounding/single-precision.js';

/** A property that the source states, with its verdict. */
export interface StatementFact extends Statement {
  readonly holds: boolean;
  readonly claim: ClaimFact;
}

const WEIGHTS = { order: 'main', embeddedOrder: 'embedded', denseOrder: 'dense' } as const;

export type Warning = { readonly at?: Place } & (
  | Exclude<Caution, { kind: 'single-precision' }>
  | (Extract<Caution, { kind: 'single-precision' }> & { /** That which survives. */ readonly order?: number })
  | {
      readonly kind: 'order-zero';
      readonly property: keyof typeof WEIGHTS;
      readonly condition?: ConditionResult;
    }
  | { readonly kind: 'dense-jump' }
  /** An embedded order is claimed or stated of weights that are the main ones. */
  | { readonly kind: 'no-estimate' }
  | { readonly kind: 'statement-missed'; readonly statement: StatementFact }
);

/** The method that runs may not be the one that was read, so nothing is decided of it. */
export function isPartlyRead({ cautions = [] }: Scheme): boolean {
  return cautions.some(
    (caution) =>
      caution.kind === 'may-be-changed' ||
      caution.kind === 'weights-guessed' ||
      (caution.kind === 'unused-coefficients' && caution.mayChangeMethod),
  );
}

/** The order stated for a splitting may be that for y″ = f(y), for which many are made. */
export function judgeStatement(statement: Statement, judge: (claims: Claims) => ClaimFact): StatementFact {
  const { property, value } = statement;
  const keys = property === 'order' ? ['order', 'driftAOrder', 'driftBOrder'] : [property];
  const verdicts = keys.map((key) => judge({ [key]: value }));
  const claim = verdicts.find(({ status }) => status === 'holds') ?? verdicts[0];
  return { ...statement, holds: claim.status === 'holds', claim };
}

function hasNoEstimate({ arithmetic: { field }, method }: Findings): boolean {
  return method.parts.every(({ b, bEmbedded = b, bbar = [], bbarEmbedded = bbar }) =>
    differencesFromLast(field, [
      [...bEmbedded, ...bbarEmbedded],
      [...b, ...bbar],
    ]).every((x) => field.isZero(x)),
  );
}

export function warningsOn(
  scheme: Scheme,
  findings: Findings,
  claims: readonly ClaimFact[],
  stated: readonly StatementFact[],
): Warning[] {
  const { cautions = [], at } = scheme;
  const missed = stated.filter(({ holds }) => !holds);
  const isReported = (key: keyof Claims): boolean =>
    [...claims, ...missed.map(({ claim }) => claim)].some(
      ({ claim, status }) => claim === key && status === 'fails',
    );
  const zeros = (Object.keys(WEIGHTS) as (keyof typeof WEIGHTS)[]).flatMap((property): Warning[] => {
    const search = findings.search(WEIGHTS[property]);
    if (search?.order !== 0 || isReported(property)) return [];
    return [{ kind: 'order-zero', property, condition: search.failures.at(0), at }];
  });
  const jumps =
    findings.denseEnd() === 'fails' && findings.search('dense')?.order !== 0 && !isReported('denseOrder');
  const wantsEstimate = [...claims, ...stated.map(({ claim }) => claim)].some(
    ({ claim, claimed, status }) => claim === 'embeddedOrder' && claimed !== 0 && status === 'holds',
  );
  return [
    ...cautions.map((caution) =>
      caution.kind === 'single-precision'
        ? { ...caution, order: singlePrecisionOrder(scheme, findings.options, caution.entries) }
        : caution,
    ),
    ...missed.map((statement): Warning => ({ kind: 'statement-missed', statement, at: statement.at ?? at })),
    ...zeros,
    ...(wantsEstimate && hasNoEstimate(findings) ? [{ kind: 'no-estimate', at } as const] : []),
    ...(jumps ? [{ kind: 'dense-jump', at } as const] : []),
  ];
}

/** The scheme's claims, with all that its warnings say it should meet: what a repair has to restore. */
export function claimsToRestore(
  { claims }: Scheme,
  { stated, warnings }: { stated: readonly StatementFact[]; warnings: readonly Warning[] },
): Claims {
  const wanted: Record<string, unknown> = { ...claims };
  const ask = (key: string, value: unknown): void => {
    wanted[key] =
      typeof value === 'number' ? Math.max(value, Number(wanted[key] ?? 0)) : (wanted[key] ?? value);
  };
  for (const { claim } of stated) if (claim.status !== 'undecided') ask(claim.claim, claim.claimed);
  for (const warning of warnings) {
    if (warning.kind === 'order-zero') ask(warning.property, 1);
    if (warning.kind === 'dense-jump') ask('denseOrder', 1);
  }
  return wanted;
}
