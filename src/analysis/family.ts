import { InputError } from '../expression/input-error.js';
import { withinWork } from '../number/work.js';
import type { Scheme } from '../scheme/scheme.js';
import type { Tolerance } from '../scheme/tolerance.js';
import { assess } from './assess.js';
import { familyArithmetic, verdictForAll } from './family-arithmetic.js';
import { familyClaims } from './family-claims.js';
import type { FamilyResult } from './family-result.js';
import { familySummary } from './family-summary.js';
import { familyOf } from './family-values.js';
import { findingsOn, type FindingOptions } from './findings.js';
import type { SchemeResult } from './result.js';

/** Each search has its own limit. This many of them bound the rest, whose functions can grow as well. */
const SEARCHES_IN_ALL = 8;

function judged(
  scheme: Scheme,
  tolerance: Tolerance,
  settings: FindingOptions,
): SchemeResult & { family: FamilyResult } {
  const family = familyOf(scheme);
  const arithmetic = familyArithmetic(family.names, (residual) => verdictForAll(residual, tolerance.value));
  const findings = findingsOn(arithmetic, family.method, settings);
  const generic = assess(scheme, tolerance, arithmetic, family.method, findings);
  const claims = familyClaims(generic.claims, family, findings, settings);
  return {
    ...generic,
    ok: generic.nodes.every(({ ok }) => ok) && claims.every(({ status }) => status === 'holds'),
    claims,
    family: familySummary(family, generic, settings),
  };
}

/** Checks a scheme with parameters over rational functions. A claim holds only if it does for every admitted value. */
export function checkFamily(
  scheme: Scheme,
  tolerance: Tolerance,
  settings: FindingOptions,
): SchemeResult & { family: FamilyResult } {
  const result = withinWork(SEARCHES_IN_ALL * settings.work, () => judged(scheme, tolerance, settings));
  if (result) return result;
  throw new InputError(
    'checking this family is past the limit on work',
    'Give some parameters values with --set, or raise --work.',
    scheme.at,
    scheme.file,
  );
}
