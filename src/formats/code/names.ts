import { InputError } from '../../expression/input-error.js';
import { canonicalName } from '../../expression/names.js';
import { didYouMean } from '../../expression/suggest.js';

/** What the name of a variable says it is: `ars_bhat_im` is `b`, with a hat, of the implicit part of `ars`. */
export interface Role {
  readonly key: 'A' | 'b' | 'c';
  readonly part: '' | 'explicit' | 'implicit';
  readonly accent: '' | 'tilde' | 'hat' | 'embedded';
  readonly family: string;
  /** Where two variables have one role, the lower rank has it: `b` before `B` or `w`. */
  readonly rank: number;
}

const EXPLICIT = 'explicit|expl|exp|ex|erk|e';
const IMPLICIT = 'implicit|impl|imp|im|dirk|irk|i';
const TILDE = 'tilde|til|t';
const HAT = 'hat|h';
const EMBEDDED = 'embedded|embed|emb|em|star|eest|low';
const TAG = [EMBEDDED, EXPLICIT, IMPLICIT, TILDE, HAT].join('|');
const STEM = new RegExp(`^(weights|nodes|alpha|omega|[abcw])(${TAG})?(${TAG})?$`, 'i');
const [IS_EXPLICIT, IS_IMPLICIT, IS_TILDE, IS_HAT, IS_EMBEDDED, IS_TAG] = [
  EXPLICIT,
  IMPLICIT,
  TILDE,
  HAT,
  EMBEDDED,
  TAG,
].map((words) => new RegExp(`^(?:${words})$`, 'i'));
const RANKS = ['A', 'b', 'c', 'a', 'B', 'C'];

function wordsIn(name: string): string[] {
  const spelt = name.normalize('NFD').replaceAll('\u0303', '_tilde_').replaceAll('\u0302', '_hat_');
  return (
    canonicalName(spelt)
      .replace('EEst', '_eest')
      .replace(/(?<=[a-z]{2}|\d)(?=[A-Z])/g, '_')
      .match(/[A-Za-z]+|\d+/g) ?? []
  );
}

export function roleOf(variable: string): Role | undefined {
  const dot = variable.lastIndexOf('.') + 1;
  const words = wordsIn(variable.slice(dot, dot + 100));
  const index = words.findIndex((word) => STEM.test(word));
  if (index < 0) return undefined;
  const [, stem, ...tags] = STEM.exec(words[index]) as unknown as [string, string, ...(string | undefined)[]];
  const others = [...words.toSpliced(index, 1), ...tags.filter((tag) => tag !== undefined)];
  const has = (tag: RegExp): boolean => others.some((word) => tag.test(word));
  return {
    key: /^a$/i.test(stem) ? 'A' : /^(c|nodes)$/i.test(stem) ? 'c' : 'b',
    part: has(IS_EXPLICIT) ? 'explicit' : has(IS_IMPLICIT) ? 'implicit' : '',
    accent: has(IS_EMBEDDED) ? 'embedded' : has(IS_HAT) ? 'hat' : has(IS_TILDE) ? 'tilde' : '',
    family: variable.slice(0, dot) + others.filter((word) => !IS_TAG.test(word)).join('_'),
    rank: RANKS.includes(stem) ? RANKS.indexOf(stem) : RANKS.length,
  };
}

const KEYS = ['', 'explicit.', 'implicit.'].flatMap((part) =>
  ['A', 'b', 'c', 'bEmbedded'].map((key) => part + key),
);

/** What the user says a variable is, or else what its name says, unless the user has filled that role. */
export function rolesOf(variable: string, mapped: ReadonlyMap<string, readonly Role[]>): readonly Role[] {
  const given = mapped.get(variable);
  if (given) return given;
  const role = roleOf(variable);
  if (!role) return [];
  const isTaken = ({ key, accent, part }: Role): boolean =>
    key === role.key && (accent === '') === (role.accent === '') && (part === '' || part === role.part);
  return [...mapped.values()].flat().some(isTaken) ? [] : [role];
}

/** The roles that the user gives to variables, by the name of the variable. One may have several. */
export function mappedRoles(map: Readonly<Record<string, string>>): Map<string, Role[]> {
  const roles = new Map<string, Role[]>();
  for (const [written, variable] of Object.entries(map)) {
    const role = roleOf(written.replace('.', '_'));
    if (role?.family !== '')
      throw new InputError(
        `--map: unknown key "${written}"`,
        didYouMean(written, KEYS, `Write KEY=VARIABLE. The keys are ${KEYS.join(', ')}.`),
      );
    roles.set(variable, [...(roles.get(variable) ?? []), { ...role, rank: -1 }]);
  }
  return roles;
}
