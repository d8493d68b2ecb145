import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Document,
  type Scalar,
} from 'yaml';
import type { Expression } from '../expression/ast.js';
import { InputError, type Place } from '../expression/input-error.js';
import { parseExpression } from '../expression/parse.js';

export type DataPath = readonly PropertyKey[];

/** A YAML or JSON file with every scalar as the text that was written, so that no digit is lost. */
export interface DataFile {
  readonly data: unknown;
  /** The place of the value at a path, or of the nearest enclosing one. */
  placeOf(path: DataPath): Place;
  placeOfKey(path: DataPath): Place;
  expressionAt(path: DataPath, text: string): Expression;
}

const MAX_ALIAS_EXPANSIONS = 100;

function openBrackets(text: string): number {
  return text.split('(').length - text.split(')').length;
}

function isPlain(node: unknown): node is Scalar<string> {
  return isScalar(node) && node.type === 'PLAIN';
}

/** In a flow list YAML splits `root(p, 1, 2)` at its commas. This puts the pieces together again. */
function rejoined(items: readonly unknown[]): unknown[] {
  const joined: unknown[] = [];
  let open = 0;
  for (const item of items) {
    const last = joined.at(-1);
    if (open > 0 && isPlain(last) && isPlain(item)) last.value += `, ${item.value}`;
    else joined.push(item);
    open = isPlain(item) && (open > 0 || item.value.includes('root')) ? open + openBrackets(item.value) : 0;
  }
  return joined;
}

class Reader {
  private readonly values = new Map<string, { offset: number; textOffset: number }>();
  private readonly keys = new Map<string, number>();
  private aliasExpansions = 0;

  constructor(
    private readonly document: Document.Parsed,
    private readonly placeAt: (offset: number) => Place,
  ) {}

  file(): DataFile {
    const data = this.read(this.document.contents, []);
    const found = (path: DataPath): { offset: number; textOffset: number } =>
      this.values.get(path.join('\n')) ??
      (path.length > 0 ? found(path.slice(0, -1)) : { offset: 0, textOffset: 0 });
    return {
      data,
      placeOf: (path) => this.placeAt(found(path).offset),
      placeOfKey: (path) => this.placeAt(this.keys.get(path.join('\n')) ?? found(path).offset),
      expressionAt: (path, text) => {
        const { textOffset } = found(path);
        return parseExpression(text, (offset) => this.placeAt(textOffset + offset));
      },
    };
  }

  private read(node: unknown, path: DataPath): unknown {
    if (!isAlias(node) && !isScalar(node) && !isSeq(node) && !isMap(node)) return '';
    const offset = node.range?.[0] ?? 0;
    const isQuoted = isScalar(node) && node.type?.startsWith('QUOTE');
    this.values.set(path.join('\n'), { offset, textOffset: isQuoted ? offset + 1 : offset });
    if (isScalar(node)) return node.source ?? '';
    if (isSeq(node)) {
      for (const item of node.items) if (isPlain(item)) item.value = item.source ?? '';
      return rejoined(node.items).map((item, index) => {
        const value = this.read(item, [...path, index]);
        return isPlain(item) ? item.value : value;
      });
    }
    if (isMap(node)) {
      const entries = node.items.map(({ key, value }): [string, unknown] => {
        const name = isScalar(key) ? (key.source ?? '') : '?';
        this.keys.set([...path, name].join('\n'), isScalar(key) ? (key.range?.[0] ?? offset) : offset);
        return [name, this.read(value, [...path, name])];
      });
      return Object.fromEntries(entries);
    }
    const target = node.resolve(this.document);
    if (!target)
      throw new InputError(
        `unknown alias *${node.source}`,
        'Put its &anchor before it.',
        this.placeAt(offset),
      );
    if (++this.aliasExpansions > MAX_ALIAS_EXPANSIONS) {
      const limit = String(MAX_ALIAS_EXPANSIONS);
      throw new InputError(
        `past the limit of ${limit} YAML aliases`,
        'Write the values out.',
        this.placeAt(offset),
      );
    }
    return this.read(target, path);
  }
}

export function readDataFile(text: string): DataFile {
  const lineCounter = new LineCounter();
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const document = parseDocument(text, { lineCounter, schema: 'failsafe', prettyErrors: false });
  const error = document.errors.at(0);
  if (error?.code === 'DUPLICATE_KEY')
    throw new InputError('duplicate key', 'Keep one of the two.', placeAt(error.pos[0]));
  if (error) {
    const hint = 'Check the brackets, commas, quotes and indentation here.';
    throw new InputError(`syntax error: ${error.message}`, hint, placeAt(error.pos[0]));
  }
  return new Reader(document, placeAt).file();
}
