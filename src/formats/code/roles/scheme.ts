// Turns a reading into a scheme: its arrays under the keys of a scheme file, the constants, the notes and the doubts.
import type { Expression } from '../../../expression/ast.js';
import { METHOD_FORMS } from '../../../scheme/forms/all.js';
import { BESIDE_A_TABLEAU, type ArrayShape } from '../../../scheme/forms/form.js';
import type { Caution } from '../../../scheme/reading.js';
import type { Scheme } from '../../../scheme/scheme.js';
import { writtenFrom } from '../../../scheme/shape.js';
import { mapWritten, nameIn, pathIn, type ArraysByKey } from '../../../scheme/written.js';
import { constantsOf } from '../../constants.js';
import type { Input } from '../../reader.js';
import { renamed } from '../../renamed.js';
import type { Seen } from '../seen.js';
import { withoutComputedNodes } from './computed-nodes.js';
import { failureOf, type Draft } from './fit.js';
import type { Entry } from './members.js';
import { matches } from './names.js';
import type { Reading } from './readings.js';

const MOST_NOTED_CONSTANTS = 6;

/** A constant may be set many times, each under a name such as `gamma#7`. These become `gamma`, `gamma_v2`, … */
export function shortNames(names: readonly string[]): (name: string) => string {
  const taken = new Set(names.filter((name) => !name.includes('#')));
  const counts = new Map<string, number>();
  const short = new Map<string, string>();
  for (const name of names.filter((unique) => unique.includes('#'))) {
    const stem = name
      .split('#')[0]
      .normalize('NFD')
      .replace(/\W/g, '_')
      .replace(/^(pi|x|root|sqrt|cbrt|exp|log|a?(sin|cos|tan)h?)$/, '$1_');
    let candidate = stem;
    while (taken.has(candidate)) {
      counts.set(stem, (counts.get(stem) ?? 1) + 1);
      candidate = `${stem}_v${String(counts.get(stem))}`;
    }
    taken.add(candidate);
    short.set(name, candidate);
  }
  return (name) => short.get(name) ?? name;
}

function arraysOf({
  form,
  arrays,
}: Draft): { key: string; rank: 0 | 1 | 2; rows: readonly (readonly Entry[])[] }[] {
  const spellsTableau = !/^(rosenbrock|nystrom)/.test(form);
  return Object.entries(arrays).flatMap(([name, rows]) => {
    const shape = METHOD_FORMS[form].arrays[nameIn(name)] as ArrayShape | undefined;
    const isBare = form === 'butcher' || name === form || (spellsTableau && name in BESIDE_A_TABLEAU);
    const rank = name.startsWith('adjoint.')
      ? 2
      : shape?.size === 'scalar'
        ? 0
        : shape?.size === 'vector'
          ? 1
          : 2;
    return rows ? [{ key: isBare ? name : `${form}.${name}`, rank, rows }] : [];
  });
}

function expressionsOf(draft: Draft): ArraysByKey<Expression> {
  const failure = failureOf(draft);
  if (failure) throw failure;
  return Object.fromEntries(
    arraysOf(draft).map(({ key, rank, rows }) => {
      const matrix = rows.map((row) => row.map(({ expression }) => expression));
      return [key, rank === 2 ? matrix : rank === 1 ? matrix[0] : matrix[0][0]];
    }),
  );
}

/** What the program will do to the numbers, and the functions that may change them. */
function doubtsOf({ draft, echoes, sight }: Reading): Caution[] {
  const placed = arraysOf(draft).flatMap((array) =>
    array.rows.flatMap((row, i) =>
      row.flatMap((entry, j) =>
        entry.isSingle || entry.truncation ? [{ entry, path: pathIn(array, i, j) }] : [],
      ),
    ),
  );
  const single = placed.filter(({ entry }) => entry.isSingle);
  const divisions = new Map(
    placed.flatMap(({ entry: { truncation } }) =>
      truncation ? [[`${truncation.at.line}:${truncation.at.column}`, truncation] as const] : [],
    ),
  );
  const change = [draft, ...echoes.map((echo) => echo.draft)]
    .flatMap(({ used }) => used)
    .find(({ changedBy }) => changedBy && !matches(sight.rule.readOnly ?? [], [changedBy.name]))?.changedBy;
  const cautions: Caution[] = Array.from(divisions.values(), (one) => ({ kind: 'integer-division', ...one }));
  if (single.length > 0)
    cautions.push({
      kind: 'single-precision',
      entries: single.map(({ path }) => path),
      at: single[0].entry.expression.at,
    });
  if (change) cautions.push({ kind: 'may-be-changed', by: change.name, at: change.at });
  if (draft.isGuess) cautions.push({ kind: 'weights-guessed', at: draft.used[0].at });
  return cautions;
}

export function schemeOf(reading: Reading, seen: Seen, input: Input): Omit<Scheme, 'name'> {
  const { at } = reading;
  const draft = withoutComputedNodes(reading.draft, (name) => seen.constants.get(name)?.value);
  const written = writtenFrom(expressionsOf(draft));
  const { definitions, parameters, notes } = constantsOf(written, input, (name) => seen.constants.get(name));
  const shortName = shortNames([...parameters, ...definitions.map(({ name }) => name)]);
  const rename = (expression: Expression): Expression => renamed(expression, shortName);
  const noted = notes.filter((note) => notes.length <= MOST_NOTED_CONSTANTS || note.endsWith('--define.'));
  const labels = new Set(draft.used.map(({ label, name }) => label ?? name));
  return {
    at,
    claims: {},
    parameters,
    definitions: definitions.map(({ name, value }) => ({ name: shortName(name), value: rename(value) })),
    written: mapWritten(written, rename),
    notes: [
      `The tableau was read from ${[...labels].join(', ')}.`,
      ...draft.assumed,
      ...seen.assumptions,
      ...noted.map((note) => note.replace(/#\d*/g, '')),
    ],
    cautions: doubtsOf(reading),
  };
}
