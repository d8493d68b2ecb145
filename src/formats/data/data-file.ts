// YAML and JSON as data whose every value knows its place.

import { Composer, Parser, type CST, type YAMLError } from 'yaml';
import type { Expression } from '../../expression/ast.js';
import { InputError, type Place } from '../../expression/input-error.js';
import { parseExpression } from '../../expression/parse.js';
import { nestedTooDeeply, pastLimit, READING_LIMITS } from '../limits.js';
import { placesIn, plainText, type PlaceAt } from '../text.js';
import { yamlTokens } from './yaml-size.js';
import { TreeReader, type Located } from './yaml-tree.js';

export type DataPath = readonly PropertyKey[];

/** A YAML or JSON file with every scalar as the text that was written, so that no digit is lost. */
export interface DataFile {
  readonly data: unknown;
  /** The place of the value at a path, or of the nearest enclosing one. */
  placeOf(path: DataPath): Place;
  placeOfKey(path: DataPath): Place;
  expressionAt(path: DataPath, text: string, indexed?: boolean): Expression;
}

/** `bEmbedded`, `b_embedded` and `B EMBEDDED` are one key. */
export function foldedKey(key: string): string {
  return key.toLowerCase().replace(/[-_ ]/g, '');
}

function childOf({ items, entries }: Located, step: PropertyKey): Located | undefined {
  if (!entries) return typeof step === 'number' ? items?.[step] : undefined;
  const key = String(step);
  return entries.get(key) ?? [...entries].find(([written]) => foldedKey(written) === foldedKey(key))?.[1];
}

function dataFileOf(root: Located, placeAt: PlaceAt): DataFile {
  const found = (path: DataPath): Located => {
    let value = root;
    for (const step of path) {
      const child = childOf(value, step);
      if (!child) break;
      value = child;
    }
    return value;
  };
  return {
    data: root.data,
    placeOf: (path) => placeAt(found(path).offset),
    placeOfKey: (path) => placeAt(found(path).keyOffset ?? found(path).offset),
    expressionAt: (path, text, indexed) => {
      const { offset, isQuoted } = found(path);
      return parseExpression(text, (inner) => placeAt(offset + (isQuoted ? 1 : 0) + inner), indexed);
    },
  };
}

function syntaxError({ code, message, pos }: YAMLError, text: string, placeAt: PlaceAt): InputError {
  if (code === 'RESOURCE_EXHAUSTION') return nestedTooDeeply(placeAt(pos[0]));
  const hint =
    code === 'TAB_AS_INDENT'
      ? 'Indent with spaces.'
      : /^[a-z_]\[/i.test(text.slice(pos[0] - 1, pos[0] + 1))
        ? 'Within { } or [ ], put a subscript in quotes, as in "u[i]". Or give each item a line of its own.'
        : 'Check the brackets, commas, quotes and indentation here.';
  return new InputError(`syntax error: ${message}`, hint, placeAt(pos[0]));
}

/** People comment their JSON with `//`. */
function withoutJsonComments(text: string): string {
  return /^\s*[[{/]/.test(text) ? text.replace(/^([ \t]{0,80})\/\//gm, '$1# ') : text;
}

function* parsed(tokens: Iterable<string>): Generator<CST.Token> {
  const parser = new Parser();
  for (const token of tokens) yield* parser.next(token);
  yield* parser.end();
}

function documentsOf(written: string, placeAt: PlaceAt): Located[] {
  const text = withoutJsonComments(written);
  const nodes = parsed(yamlTokens(text, placeAt));
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const spacesItsCommas = /\d, +-?\d/.test(text);
  const documents: Located[] = [];
  for (const { contents, errors, range } of composer.compose(nodes, true, text.length)) {
    if (errors.length > 0) throw syntaxError(errors[0], text, placeAt);
    documents.push(new TreeReader(text, placeAt, spacesItsCommas).read(contents, range[0]));
    if (documents.length > READING_LIMITS.tableaux)
      throw pastLimit('the file', READING_LIMITS.tableaux, 'documents', placeAt(range[0]));
  }
  const filled = documents.filter(({ data }) => data !== '');
  return filled.length > 0 ? filled : [{ data: '', offset: 0, size: 1 }];
}

/** Each document of a text that is already plain. Where a document is a list of maps, each of those. */
export function readDataFiles(text: string, placeAt: PlaceAt): DataFile[] {
  return documentsOf(text, placeAt)
    .flatMap((root) =>
      root.items?.length && root.items.every(({ entries }) => entries) ? root.items : [root],
    )
    .map((root) => dataFileOf(root, placeAt));
}

/** A text that holds one document. */
export function readDataFile(written: string, placeAt?: PlaceAt): DataFile {
  const text = plainText(written);
  placeAt ??= placesIn(text);
  const [first, ...others] = documentsOf(text, placeAt);
  if (others.length === 0) return dataFileOf(first, placeAt);
  throw new InputError(
    'a second document starts here',
    'Give each a file of its own.',
    placeAt(others[0].offset),
  );
}
