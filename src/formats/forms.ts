export const FORMS = ['data', 'latex', 'matlab', 'julia', 'python', 'plain'] as const;

/** `data` is YAML or JSON, and `plain` is a tableau drawn with `|` and a rule. */
export type Form = (typeof FORMS)[number];

const FORM_OF_EXTENSION = new Map<string, Form>([
  ['yaml', 'data'],
  ['yml', 'data'],
  ['json', 'data'],
  ['tex', 'latex'],
  ['m', 'matlab'],
  ['jl', 'julia'],
  ['py', 'python'],
]);

/** The extensions that a folder is searched for. */
export const SCHEME_EXTENSIONS: readonly string[] = [...FORM_OF_EXTENSION.keys(), 'txt'];

/** The first that matches tells the form. Every repeat is bounded, so that a search takes linear time. */
const SIGNS: readonly [Form, RegExp][] = [
  [
    'data',
    /^[-{[ \t]{0,40}["']?(?:A|b|formatVersion)["']? ?:[ \t]{0,40}(?:[[&*#\d]|$)|^[[\s]{0,40}\{\s{0,80}"/im,
  ],
  ['latex', /\\begin ?\{/],
  [
    'plain',
    /^[ \t]{0,200}[-─━—_=]{1,200}[+|┼╋][-─━—_=]{2}|^[ \t]{0,200}[-─━—_=]{3,2000}\n[ \t]{0,200}[|│┃]/m,
  ],
  [
    'python',
    /^[ \t]{0,80}(?:import \w|from [\w.]{1,80} import |def \w{1,80}\()|\b(?:np|numpy|sympy|math)\.\w/m,
  ],
  ['matlab', /^[ \t]{0,80}%|\.\.\.[ \t]{0,80}$|^function ?(?:\[|\w{1,80} ?=)/m],
  ['julia', /\/\/|^(?:using|const|function) |\[end\b/m],
  ['python', /\] ?,\s{0,80}\[|= ?\[\[[^\]]{0,80}\]\]/],
  ['julia', /^[ \t]{0,80}#|\w\[\d/m],
  ['matlab', /= {0,80}(?:\[|zeros\()/],
  ['plain', /^[^:#\n]{0,200}[|│┃]/m],
];

/** By the extension, or else by the content. */
export function formOf(text: string, file = ''): Form {
  const extension = /\.(\w+)$/.exec(file)?.[1].toLowerCase() ?? '';
  return FORM_OF_EXTENSION.get(extension) ?? SIGNS.find(([, sign]) => sign.test(text))?.[0] ?? 'data';
}

/** False where a glance shows that the text is about something else, even if it would not parse. */
export function mayHoldTableau(text: string, form: Form): boolean {
  if (form === 'latex') return text.includes('\\begin');
  if (form === 'data') return /(?:^|[\s{,"'])(?:A|b|claims)["']? ?:/i.test(text) || text.trim() === '';
  return form === 'plain' || /[[(]/.test(text);
}
