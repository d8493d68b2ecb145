// Reads the forms that update a few registers in place: Williamson's 2N, 2R to 5R, 3S* and Shu-Osher.
import type { Matrix, Vector } from '../../../number/field.js';
import { floats } from '../../../number/floats.js';
import { rowSums, sum, tabulate } from '../../../number/vector.js';
import { estimateAmong, estimateMoments, isEstimate, nodesAmong } from './extras.js';
import { approximateMethod, credit, total, weightsFit, type Draft } from './fit.js';
import { cut } from './layouts.js';
import { entries, isNil, isLower, padded, squared, vectorOf, type Entry, type Member } from './members.js';

type Core = Omit<Draft, 'score'>;

/** One more stage of 3S*, which evaluates the new solution and leaves it as it is. */
function withIdleStage(core: Core): Core {
  const arrays = Object.entries(core.arrays).map(
    ([key, rows = [[]]]) => [key, [[...rows[0], key === 'gamma1' ? entries.one : entries.zero]]] as const,
  );
  const assumed = [...core.assumed, 'A last stage was taken to evaluate the new solution.'];
  return { ...core, arrays: Object.fromEntries(arrays), assumed };
}

function completed(core: Core, members: readonly Member[]): Draft {
  const { parts, sumRules = [] } = approximateMethod(core.form, core.arrays);
  const [tableau] = parts;
  const rest = members.filter((member) => core.used.every(({ name }) => name !== member.name));
  const nodes = nodesAmong(
    rest.filter(({ stem }) => stem === 'c'),
    rowSums(floats, tableau.A),
  );
  const stages = tableau.b.length;
  const isLonger = (member: Member): boolean => isEstimate(member) && vectorOf(member)?.length === stages + 1;
  if (core.form === 'lowStorage3S' && !tableau.bEmbedded && rest.some(isLonger))
    return completed(
      withIdleStage(core),
      members.map((member) =>
        member.stem === 'c' && member.depth === 1
          ? { ...member, rows: [[...member.rows[0], entries.one]] }
          : member,
      ),
    );
  const estimate = tableau.bEmbedded
    ? undefined
    : estimateAmong(
        rest.filter(({ stem }) => stem !== 'c'),
        (weights) => (weights.length === stages ? estimateMoments(tableau, weights) : undefined),
        false,
      );
  const extras = [nodes, estimate].filter((extra) => extra !== undefined);
  const rules = sumRules.reduce((all, rule) => all + credit(rule.given - rule.sum) / sumRules.length, 0);
  return {
    ...core,
    arrays: { ...core.arrays, c: nodes?.rows, ...(estimate && { [`b${estimate.kind}`]: estimate.rows }) },
    used: [...core.used, ...extras.map(({ member }) => member)],
    assumed: [...core.assumed, ...extras.flatMap(({ assumed }) => assumed)],
    score: weightsFit(tableau) + (nodes?.score ?? 0) + (core.form === 'lowStorage3S' ? 2 : 1 / 2) * rules,
  };
}

function vectorsAmong(members: readonly Member[], stems: readonly string[]): [Member, Vector<Entry>][] {
  return members.flatMap((member): [Member, Vector<Entry>][] => {
    const vector =
      stems.includes(member.stem) && member.marks.length === 0 && member.depth > 0 && vectorOf(member);
    return vector && vector.length > 0 ? [[member, vector]] : [];
  });
}

function twoRegisters(members: readonly Member[]): Core[] {
  const firsts = vectorsAmong(members, ['a', 'alpha']);
  const second = vectorsAmong(members, ['b', 'beta']).at(0);
  if (!second || firsts.length === 0 || firsts.length > 4) return [];
  const [weights, b] = second;
  const [[matrix, given]] = firsts;
  const used = [...firsts.map(([member]) => member), weights];
  const names = used.map(({ name }) => name).join(', ');
  const hasFirst = given.length === b.length && entries.isZero(given[0]);
  const a = hasFirst ? given.slice(1) : given;
  if (a.length !== b.length - 1) return [];
  // Each further diagonal is shorter by one, and may be stored with zeros before it.
  const diagonals = firsts
    .slice(1)
    .map(([, diagonal], k) => [`a${k + 2}`, [diagonal.slice(k + 2 - b.length)]] as const);
  if (diagonals.some(([, [{ length }]], k) => length !== b.length - k - 2)) return [];
  const subdiagonal = `${names} were taken as van der Houwen's ${firsts.length + 1}R form`;
  const cores: Core[] = [
    {
      form: 'williamson',
      arrays: { B: [b], A: [[entries.zero, ...a]] },
      used,
      assumed: [`${names} were taken as Williamson's 2N form.`],
    },
    {
      form: 'williamson',
      arrays: { B: [b], A: [[entries.zero, ...a.map((entry) => entries.sub(entries.zero, entry))]] },
      used,
      assumed: [`${names} were taken as Williamson's 2N form, with the opposite sign of ${matrix.name}.`],
    },
    {
      form: 'lowStorage2R',
      arrays: { b: [b], a: [a], ...Object.fromEntries(diagonals) },
      used,
      assumed: [`${subdiagonal}.`],
    },
    {
      form: 'lowStorage2R',
      arrays: { b: [b], a: [a.map((entry, i) => entries.add(entry, b[i]))] },
      used,
      assumed: [`${subdiagonal}, in which ${matrix.name} holds what the subdiagonal has beyond the weights.`],
    },
  ];
  return firsts.length > 1 ? [cores[2]] : cores;
}

/** The first stage is an Euler step, so its γ and δ are often left out. */
function threeRegisters(members: readonly Member[]): Core[] {
  const gammas = vectorsAmong(members, ['gamma']).sort(([u], [v]) => u.prefix.localeCompare(v.prefix));
  const [delta, beta] = ['delta', 'beta'].map((stem) => vectorsAmong(members, [stem]).at(0));
  if (gammas.length !== 3 || !delta || !beta) return [];
  // Ketcheson counts from a stage that does nothing, which gives the γ and β a first entry of 0.
  if (
    [...gammas, beta].every(
      ([, vector]) => vector.length > 2 && !vector[0].isUnset && entries.isZero(vector[0]),
    )
  ) {
    const shifted = (member: Member): Member => ({
      ...member,
      rows: [member.rows.flat().slice(...(member === delta[0] ? [0, beta[1].length - 1] : [1]))],
    });
    return threeRegisters([...gammas, delta, beta].map(([member]) => shifted(member)));
  }
  const stages = beta[1].length;
  const { zero, one } = entries;
  const [gamma1, gamma2, gamma3, deltas] = [...gammas, delta].map(([, vector], k) => {
    const whole = vector.length === stages - 1 ? [zero, ...vector] : vector;
    return whole.at(0)?.isUnset ? whole.with(0, [zero, one, zero, one][k]) : whole;
  });
  if ([gamma1, gamma2, gamma3].some(({ length }) => length !== stages)) return [];
  if (deltas.length !== stages && deltas.length !== stages + 2) return [];
  const used = [...gammas, delta, beta].map(([member]) => member);
  return [
    {
      form: 'lowStorage3S',
      arrays: { beta: [beta[1]], gamma1: [gamma1], gamma2: [gamma2], gamma3: [gamma3], delta: [deltas] },
      used,
      assumed: [`${used.map(({ name }) => name).join(', ')} were taken as Ketcheson's 3S* form.`],
    },
  ];
}

function lacksRemainder(row: Vector<Entry>): boolean {
  return entries.isZero(row[0]) && total(row) < 0.99;
}

/** Some leave out the share of u₀, which makes a row of α add up to 1. With a slip, order 3 would not result. */
function withRemaindersFirst(core: Core, rows: Matrix<Entry>): Core {
  if (!rows.some(lacksRemainder)) return core;
  const alpha = rows.map((row) =>
    lacksRemainder(row) ? row.with(0, entries.sub(entries.one, sum(entries, row))) : row,
  );
  const arrays = { ...core.arrays, alpha };
  const assumed = [...core.assumed, 'What a row of α lacks of 1 was taken as the share of the first stage.'];
  return weightsFit(approximateMethod('shuOsher', arrays).parts[0]) === 4
    ? { ...core, arrays, assumed }
    : core;
}

/** A list by the name of α or β whose length is that of a triangle, as its rows. */
function asTriangle(member: Member): Member {
  const flat = member.depth === 1 && ['alpha', 'beta'].includes(member.stem) ? member.rows.flat() : [];
  const stages = Math.floor(Math.sqrt(2 * flat.length));
  const rows =
    stages > 1 &&
    cut(
      flat,
      tabulate(stages, (i) => i + 1),
    );
  return rows ? { ...member, depth: 2, rows } : member;
}

function shuOsher(members: readonly Member[]): Core[] {
  const matrices = members.map(asTriangle).filter(({ depth, marks }) => depth === 2 && marks.length === 0);
  const [alpha, beta] = [
    ['alpha', 'a'],
    ['beta', 'b'],
  ].map((stems) => matrices.find(({ stem }) => stems.includes(stem)));
  if (!alpha || !beta || vectorOf(beta)) return [];
  // A first row of zeros stands for u₀.
  const hasStart = [alpha, beta].every(({ rows }) => rows[0].every(isNil));
  const [alphas, betas] = [alpha, beta].map(({ rows }): Matrix<Entry> => {
    const steps = hasStart ? rows.slice(1) : rows;
    return steps.map((row, i) => (row.slice(i + 1).every(isNil) ? row.slice(0, i + 1) : row));
  });
  const stages = betas.length;
  const fits = alphas.length === stages || (alpha.isOpen === true && alphas.length < stages);
  if (!fits || !isLower(alphas, 1) || !isLower(betas, 1)) return [];
  const isLeftOut = (row: Vector<Entry>): boolean =>
    alpha.isIndexed === true && row.every(({ isUnset }) => isUnset);
  const whole = squared(alphas, stages);
  const assumed = [
    `${alpha.name} and ${beta.name} were taken as the Shu-Osher form.`,
    ...(whole.some(isLeftOut) ? ['A stage without any α was taken to start from the stage before it.'] : []),
  ];
  const rows = whole.map((row, i) => (isLeftOut(row) ? padded(row, stages).with(i, entries.one) : row));
  const core: Core = {
    form: 'shuOsher',
    arrays: { alpha: rows, beta: squared(betas) },
    used: [alpha, beta],
    assumed,
  };
  // One slip spoils one row.
  const strays = rows.filter((row, i) => (i === 0 || !lacksRemainder(row)) && credit(total(row) - 1) === 0);
  return strays.length > 1 ? [] : [withRemaindersFirst(core, rows)];
}

/** Each stage takes only u₀, the stage before it and that one's slope: two columns of α, and a list of β. */
function twoColumns(members: readonly Member[]): Core[] {
  const alpha = members.find(
    ({ stem, depth, rows }) =>
      ['alpha', 'a'].includes(stem) && depth === 2 && rows.every(({ length }) => length === 2),
  );
  const [beta, steps = []] = vectorsAmong(members, ['beta', 'b']).at(0) ?? [];
  if (!alpha || !beta || steps.length < 2 || alpha.rows.length !== steps.length) return [];
  const strays = alpha.rows.filter((row) => credit(total(row) - 1) === 0);
  if (strays.length > Number(steps.length > 2)) return [];
  const rows = alpha.rows.map(([start, last], i) =>
    i === 0 ? [entries.add(start, last)] : [...padded([start], i), last],
  );
  return [
    {
      form: 'shuOsher',
      arrays: { alpha: squared(rows), beta: squared(steps.map((step, i) => [...padded([], i), step])) },
      used: [alpha, beta],
      assumed: [
        `${alpha.name} was taken as the shares of u₀ and of the last stage, and ${beta.name} as the steps, in the Shu-Osher form.`,
      ],
    },
  ];
}

export function registerDrafts(members: readonly Member[]): Draft[] {
  return [twoRegisters, threeRegisters, shuOsher, twoColumns]
    .flatMap((read) => read(members))
    .map((core) => completed(core, members));
}
