// Tables whose values are not known and that have no numerals of their own: a function's parameters, or the
// results of a computation. They are no faults of the file, so they are named and give no error.
import type { Input, PassedOver } from '../../reader.js';
import { NotKnown, type Scope } from '../seen.js';
import { failureOf } from './fit.js';
import type { Reading } from './readings.js';
import { nameGivenBy } from './stated.js';

/** The lines of the functions that the file calls, and that were followed there. */
function helpersIn({ calls, children }: Scope): number[] {
  const followed = calls.flatMap(({ scope }) =>
    scope && !scope.at.file ? [scope.at.line, ...helpersIn(scope)] : [],
  );
  return [...followed, ...children.flatMap(helpersIn)];
}

export function withoutComputed(
  all: readonly Reading[],
  file: Scope,
  nameOf: (reading: Reading) => string,
  { fromFolder }: Input,
): { readings: Reading[]; computed: PassedOver[] } {
  const sound = new Set(all.filter(({ draft }) => !failureOf(draft) && !draft.isBroken));
  const read = new Set([...sound].flatMap(({ numerals }) => [...numerals]));
  const isComputed = (reading: Reading): boolean => {
    const { at, lastLine, variables } = reading.sight.group.site.scope;
    const failure = failureOf(reading.draft);
    const isOfParameter =
      failure instanceof NotKnown &&
      variables.some(
        ({ isParameter, value }) =>
          isParameter && value.kind === 'unknown' && value.error.obstacle === failure.obstacle,
      );
    const isOwn = (place: string): boolean =>
      !read.has(place) && parseInt(place) >= at.line && parseInt(place) <= lastLine;
    return (
      !sound.has(reading) &&
      (fromFolder === true || sound.size > 0) &&
      (reading.sight.group.callDepth > 0 || isOfParameter || ![...reading.core].some(isOwn))
    );
  };
  const readings = all.filter((reading) => !isComputed(reading));
  const [helpers, names] = [new Set(helpersIn(file)), new Set(readings.map(nameOf))];
  const sites = new Set(readings.map(({ sight }) => sight.group.site));
  const computed = all.filter(isComputed).flatMap((reading) => {
    const { site, kind, callDepth } = reading.sight.group;
    // Where a scope holds several methods, each is known by the call that takes it.
    const hasNumbers = site.scope.calls.some((call) =>
      call.arguments.some(({ value }) => value.kind === 'list' || value.kind === 'scalar'),
    );
    const isNew = sites.has(site)
      ? (kind === 'call' && callDepth === 0) || reading.core.size > 0
      : !helpers.has(site.scope.at.line) && (hasNumbers || (callDepth === 0 && kind !== 'struct'));
    // A table that is registered under a name is a method, wherever that happens. One far down with no numeral is none.
    const isNamed = nameGivenBy(reading.sight.group, reading.sight.rule) !== undefined;
    const isMethod = reading.core.size > 0 ? isNew || isNamed : isNew && callDepth < 3;
    if (!isMethod || names.has(nameOf(reading))) return [];
    sites.add(site);
    names.add(nameOf(reading));
    return [
      {
        name: nameOf(reading),
        at: reading.at,
        reason: `its coefficients are computed: ${failureOf(reading.draft)?.message ?? 'their sizes do not fit'}`,
      },
    ];
  });
  return { readings, computed };
}
