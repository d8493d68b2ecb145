// The formats and languages that are read, one entry each, and how a text's format is told.
// In the command, the build makes each `import * as` here wait for its first use, so a reader costs nothing until then.
import * as cpp from './code/languages/cpp.js';
import * as fortran from './code/languages/fortran.js';
import * as java from './code/languages/java.js';
import * as julia from './code/languages/julia.js';
import * as matlab from './code/languages/matlab.js';
import * as python from './code/languages/python.js';
import * as rust from './code/languages/rust.js';
import * as code from './code/reader.js';
import * as data from './data/reader.js';
import * as latex from './latex/reader.js';
import * as notebook from './markup/notebook.js';
import * as markup from './markup/reader.js';
import * as plain from './plain/reader.js';
import { OTHER_LANGUAGES, type Language } from './other-languages.js';
import type { Reader } from './reader.js';

export interface Format extends Language {
  readonly reader: () => Reader;
  /** A file of a folder is read only if this matches. Without it, `coefficientsAt` decides. */
  readonly glance?: RegExp;
}

const ON_SUBJECT = /butcher|runge|kutta|tableau|imex|rk\d|dirk|euler|heun|\\hline|--\+--/i;
const ARRAY_OR_ENTRY = /[[(]|\ba_?21\b/i;

/** Signs are tried in this order. Every repeat in them is bounded, so that a search takes linear time. */
const TABLE = {
  data: {
    title: 'YAML or JSON',
    extensions: ['yaml', 'yml', 'json'],
    sign: /^[-{[ \t]{0,40}["']?(?:A|b|formatVersion)["']? ?:[ \t]{0,40}(?:[[&*#\d]|$)|^[[\s]{0,40}\{\s{0,80}"/im,
    glance:
      /(?:^|[\s{,"'])(?:A|b|claims|williamson|shuOsher|composition|rosenbrockTransformed)["']? ?:|^\s*$/i,
    reader: () => data.reader,
  },
  latex: {
    title: 'LaTeX',
    extensions: ['tex', 'ltx', 'latex'],
    sign: /\\begin ?\{/,
    glance: /\\(?:begin|input|include|subfile|import)/,
    reader: () => latex.reader,
  },
  markdown: {
    title: 'Markdown or reStructuredText',
    extensions: ['md', 'markdown', 'mdx', 'qmd', 'rmd', 'jmd', 'rst', 'rest', 'dox'],
    sign: /^[ \t]{0,80}\|(?: ?:?-{1,200}:? ?\|){3}|^\.\. math::/m,
    glance: ON_SUBJECT,
    reader: () => markup.reader,
  },
  notebook: {
    title: 'Jupyter notebook',
    extensions: ['ipynb'],
    sign: /"cell_type": ?"/,
    glance: ON_SUBJECT,
    reader: () => notebook.reader,
  },
  plain: {
    title: 'plain text',
    extensions: [],
    sign: /^[ \t]{0,200}[-─━—_=]{1,200}[+|┼╋][-─━—_=]{2}|^[ \t]{0,200}[-─━—_=]{3,2000}\n[ \t]{0,200}(?:b {1,20})?[|│┃]/m,
    glance: /[|│┃]/,
    reader: () => plain.reader,
  },
  python: {
    title: 'Python',
    extensions: ['py'],
    sign: /^[ \t]{0,80}(?:import \w|from [\w.]{1,80} import |def \w{1,80}\()|\b(?:np|numpy|sympy|math)\.\w/m,
    glance: ARRAY_OR_ENTRY,
    reader: () => code.codeReader('python', python),
  },
  matlab: {
    title: 'MATLAB',
    extensions: ['m'],
    sign: /^[ \t]{0,80}%|\.\.\.[ \t]{0,80}$|^function ?(?:\[|\w{1,80} ?=)/m,
    glance: ARRAY_OR_ENTRY,
    reader: () => code.codeReader('matlab', matlab),
  },
  julia: {
    title: 'Julia',
    extensions: ['jl'],
    sign: /\/\/|^(?:using|const|function) |\[end\b/m,
    glance: ARRAY_OR_ENTRY,
    reader: () => code.codeReader('julia', julia),
  },
  cpp: {
    title: 'C or C++',
    extensions: [
      'c',
      'h',
      'def',
      'inc',
      'cpp',
      'cc',
      'cxx',
      'c++',
      'hpp',
      'hh',
      'hxx',
      'ipp',
      'tpp',
      'tcc',
      'inl',
      'cu',
      'cuh',
    ],
    sign: /^#(?:include ?[<"]|define \w)|\b(?:double|float) {1,20}\w{1,80} ?(?:\[|= )|\bstd::\w|\] ?= ?\{\s{0,80}[-{\d]|\w->\w{1,40}\[/m,
    glance: ARRAY_OR_ENTRY,
    reader: () => code.codeReader('cpp', cpp),
  },
  fortran: {
    title: 'Fortran',
    extensions: ['f', 'for', 'ftn', 'f77', 'f90', 'f95', 'f03', 'f08', 'inc', 'h'],
    sign: /^[ \t]{0,80}(?:implicit (?:none|real|double)|subroutine \w{1,80} ?(?:\(|$)|double precision[ ,]{1,8}(?:\w{1,80} ?[(,]|::)|real ?\* ?[48] |(?:real|integer)\b ?(?:[(*,][^\n]{0,80})?::|end (?:program|module)\b)|= {0,8}\(\/ {0,8}[-.\d]|\d\.\d{0,40}_[a-z]p\b/im,
    glance: /=|data/i,
    reader: () => code.codeReader('fortran', fortran),
  },
  rust: {
    title: 'Rust',
    extensions: ['rs'],
    sign: /^[ \t]{0,80}(?:pub )?(?:fn \w{1,80}[(<]|(?:const|static|let) \w{1,80}: ?(?:&?\[|f64)|let mut )|\bvec!\[/m,
    glance: ARRAY_OR_ENTRY,
    reader: () => code.codeReader('rust', rust),
  },
  java: {
    title: 'Java',
    extensions: ['java'],
    sign: /\bdouble(?:\[\]){1,3} \w|^import java/m,
    glance: ARRAY_OR_ENTRY,
    reader: () => code.codeReader('java', java),
  },
} satisfies Record<string, Format>;

/** `data` is YAML or JSON, and `plain` is a tableau drawn with `|` and a rule. */
export type FormatName = keyof typeof TABLE;

export const FORMATS: Readonly<Record<FormatName, Format>> = TABLE;

/** For a few lines that have no sure sign. */
const WEAK_SIGNS: readonly [Format, RegExp][] = [
  [FORMATS.python, /\] ?,\s{0,80}\[|= ?\[\[[^\]]{0,80}\]\]/],
  [FORMATS.julia, /^[ \t]{0,80}#|\w\[\d/m],
  [FORMATS.matlab, /= {0,80}(?:\[|zeros\()/],
  [FORMATS.plain, /^[^:#\n]{0,200}[|│┃]/m],
];

const KNOWN: readonly Language[] = [...Object.values(FORMATS), ...OTHER_LANGUAGES];

/** The signs of documents are the surest, and those of the scripting languages the loosest. */
const BY_SIGN = [
  ...new Set([
    FORMATS.notebook,
    FORMATS.data,
    FORMATS.markdown,
    FORMATS.latex,
    FORMATS.plain,
    ...OTHER_LANGUAGES,
    FORMATS.fortran,
    FORMATS.rust,
    FORMATS.java,
    FORMATS.cpp,
    ...KNOWN,
  ]),
];

export function isReadable(language: Language): language is Format {
  return 'reader' in language;
}

export function extensionOf(file: string): string {
  return /\.([\w+]+)$/.exec(file)?.[1].toLowerCase() ?? '';
}

/** By a name such as `python` or an extension such as `py`. */
export function languageNamed(word: string): Language | undefined {
  const name = word.toLowerCase();
  return Object.hasOwn(FORMATS, name)
    ? FORMATS[name as FormatName]
    : KNOWN.find(({ title, extensions }) => extensions.includes(name) || title.toLowerCase() === name);
}

/** By the extension, or else by the content. It may be a language that is not read. */
export function languageOf(text: string, file = ''): Language {
  const extension = extensionOf(file);
  const named = KNOWN.filter(({ extensions }) => extensions.includes(extension));
  const shows = ({ sign }: Language): boolean => sign?.test(text) === true;
  return (
    named.slice(1).find(shows) ??
    named.at(0) ??
    BY_SIGN.find(shows) ??
    WEAK_SIGNS.find(([, sign]) => sign.test(text))?.[0] ??
    FORMATS.data
  );
}
