// What the name of a variable says: `ars_bhat_im` has the stem `b`, the marks `hat` and `implicit`, and the prefix `ars`.
import { canonicalName } from '../../../expression/names.js';

const MARKS = {
  embedded: 'embedded|embed|emb|em|star|eest|low',
  error: 'errors|error|err|estimate|est|diff',
  explicit: 'explicit|expl|exp|ex|erk|e',
  implicit: 'implicit|impl|imp|im|dirk|irk|i',
  tilde: 'tilde|til|t',
  hat: 'hat|h',
  dense: 'interpolation|interpolant|interp|dense|continuous',
  bar: 'bar',
  prime: 'prime|dot|p',
  main: 'solution|sol|main|high',
  diagonal: 'diagonal|diag',
  guess: 'predictor|pred|guess',
} as const;

export type Mark = keyof typeof MARKS;

export interface Role {
  /** In lower case, and empty if the name has none. */
  readonly stem: string;
  readonly marks: readonly Mark[];
  /** The other words. The arrays of one method share them. */
  readonly prefix: string;
  /** Where two variables have one role, the lower rank has it: `b` before `B` or `w`. The user's have -1. */
  readonly rank: number;
}

const MARK = Object.values(MARKS).join('|');
const PATTERNS = Object.entries(MARKS).map(
  ([mark, words]) => [mark as Mark, new RegExp(`^(?:${words})$`, 'i')] as const,
);
/** The earlier kind of stem is looked for first, so that `M` is only a prefix in `M_a`. */
const STEMS = [
  `()(weights|nodes|alpha|omega|[abcw])(${MARK})?(${MARK})?`,
  `(e|d|rk)?(abscissa[es]?|beta|gamma|delta|[abc])(${MARK})?(${MARK})?`,
  `()(errors?|err?|epsilon|dense|interp|theta|[demprw])(${MARK})?()`,
  '()(butcher|tableau)()()',
  '()(matrix)()()',
].map((pattern) => new RegExp(`^${pattern}$`, 'i'));
const LEADS: Readonly<Record<string, string>> = { e: 'explicit', d: 'error' };
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^(weights|omega)$/, 'w'],
  [/^(nodes|absc.*)$/, 'c'],
  [/^(er|epsilon)/, 'e'],
  [/^(dense|interp)$/, 'p'],
  [/^butcher$/, 'tableau'],
  [/^matrix$/, 'a'],
];
/** Words that say how an array is stored, and nothing of its role. */
const FILLER =
  /^(get|static|vecs?|vector|mat|matrix|array|arr|rows|lower|coeffs?|coefs?|coefficients|values?|vals|data|type|butcher|tableau)$/i;
const RANKS = ['A', 'b', 'c', 'a', 'B', 'C'];

export function wordsIn(name: string): string[] {
  const spelt = name
    .slice(0, 100)
    .replace(/ᵢ/g, '')
    .replace(/ₗ/g, '_last')
    .replace(/[₀-₉]+/g, '_$&_')
    .normalize('NFD')
    .replaceAll('\u0303', '_tilde_')
    .replaceAll('\u0302', '_hat_')
    .replaceAll('\u0304', '_bar_')
    .replaceAll('′', '_prime_');
  return (
    canonicalName(spelt)
      .replace('EEst', '_eest')
      .replace(/(?<=[a-z]{2}|\d)(?=[A-Z])/g, '_')
      .replace(/(?<![a-z])([abc])(?=coef|vec|mat(?:rix)?(?![a-z]))/gi, '$1_')
      .match(/[A-Za-z]+|\d+/g) ?? []
  );
}

export function markOf(word: string): Mark | undefined {
  return PATTERNS.find(([, pattern]) => pattern.test(word))?.[0];
}

export function isFiller(word: string): boolean {
  return FILLER.test(word);
}

export function roleOfWords(words: readonly string[]): Role {
  for (const pattern of STEMS) {
    const index = words.findIndex((word) => pattern.test(word));
    if (index < 0) continue;
    const [, lead = '', stem, first = '', second = ''] = pattern.exec(words[index]) as (
      string | undefined
    )[] as string[];
    if (first !== '' && first === second) continue;
    const others = [...words.toSpliced(index, 1), LEADS[lead.toLowerCase()] ?? '', first, second];
    const lower = stem.toLowerCase();
    return {
      stem: SYNONYMS.find(([synonym]) => synonym.test(lower))?.[1] ?? lower,
      marks: [...new Set(others.flatMap((word) => markOf(word) ?? []))].sort(),
      prefix: others
        .filter((word) => word !== '' && !markOf(word) && !isFiller(word) && word !== 'order')
        .join('_'),
      rank: RANKS.includes(stem) ? RANKS.indexOf(stem) : RANKS.length,
    };
  }
  return { stem: '', marks: words.flatMap((word) => markOf(word) ?? []), prefix: '', rank: RANKS.length + 1 };
}

/** The same few names come back in every group of a file. */
const roles = new Map<string, Role>();
const MOST_KEPT = 5000;

export function roleOf(name: string): Role {
  if (roles.size > MOST_KEPT) roles.clear();
  const role = roles.get(name) ?? roleOfWords(wordsIn(name));
  roles.set(name, role);
  return role;
}

/** A pattern in which `*` and `?` are wildcards, and `#` is a number. The first `*` or `#` is captured. */
export function wildcards(pattern: string, captured = '*'): RegExp {
  const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, '\\$&').replace(/\*+/g, '*');
  const marked = escaped.replace(captured, '($&)');
  return new RegExp(`^${marked.replaceAll('?', '.').replaceAll('*', '.*').replaceAll('#', '\\d{1,2}')}$`);
}

export function matches(patterns: string | readonly string[], names: readonly string[]): boolean {
  return [patterns].flat().some((pattern) => names.some((name) => wildcards(pattern).test(name)));
}
