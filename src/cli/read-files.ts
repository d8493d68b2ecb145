// Reads the files of a run together: each may draw on the others, and a table that two of them reach counts once.
import { existsSync, realpathSync } from 'node:fs';
import { caught, InputError } from '../expression/input-error.js';
import { extensionOf, isReadable, languageNamed, languageOf } from '../formats/formats.js';
import { fileTooLarge } from '../formats/limits.js';
import type { Language } from '../formats/other-languages.js';
import { passedOverWhole, readingsOf, START, type Reading, type ReadOptions } from '../formats/read.js';
import type { SourceText } from '../formats/reader.js';
import { plainText } from '../formats/text.js';
import { STANDARD_INPUT } from './command.js';
import { readStart } from './files.js';
import { openBeside } from './folder.js';
import { isolated } from './isolated.js';
import type { Source } from './sources.js';

/** An error stands for the whole file. */
export type Readings = readonly Reading[] | InputError;

interface ReadFile {
  readonly source: Source;
  readonly readings: Readings;
  /** The files that it took in, and the companions that its reader looked into. */
  readonly opened: readonly string[];
  readonly consulted: readonly Source[];
}

function identityOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

function languageByName({ path }: Source): Language | undefined {
  return languageNamed(extensionOf(path));
}

/** Empty for a file that cannot be read whole. */
function textOf({ path }: Source): string {
  const start = caught(() => readStart(path));
  return start instanceof InputError || !start.isWhole ? '' : plainText(start.text);
}

/** The other files of a file's language, each read only if a reader asks for its text. */
function companionsAmong(
  sources: readonly Source[],
  onUse: (source: Source) => void,
): (source: Source) => SourceText[] {
  const groups = new Map<Language | undefined, SourceText[]>();
  for (const source of sources) {
    let text: string | undefined;
    const group = groups.get(languageByName(source)) ?? [];
    groups.set(languageByName(source), group);
    group.push({
      file: source.name,
      get text() {
        onUse(source);
        return (text ??= textOf(source));
      },
    });
  }
  groups.delete(undefined);
  return (source) => groups.get(languageByName(source))?.filter(({ file }) => file !== source.name) ?? [];
}

function readingsOfSource(source: Source, options: ReadOptions): Reading[] {
  const { path, name, fromFolder } = source;
  if (fromFolder && !languageByName(source) && extensionOf(path) !== 'txt') {
    const start = caught(() => readStart(path));
    if (start instanceof InputError || start.text.includes('\0')) return [];
    return passedOverWhole(start.text, name, 'its extension names no format that a folder is searched for');
  }
  const { text, isWhole } = readStart(path);
  if (isWhole) return readingsOf(text, { ...options, file: name, fromFolder });
  const language = languageOf(plainText(text), path);
  const error = fileTooLarge(name);
  if (!fromFolder || (isReadable(language) && language.glance?.test(text))) throw error;
  return passedOverWhole(text, name, error.message);
}

function readEachFile(
  sources: readonly Source[],
  given: readonly Source[],
  options: ReadOptions,
): ReadFile[] {
  let consulted: Source[] = [];
  const companionsOf = companionsAmong(given, (source) => consulted.push(source));
  return sources.map((source) => {
    const opened: string[] = [];
    const open = (path: string): SourceText | undefined => {
      const other = source.path === STANDARD_INPUT ? undefined : openBeside(source.path, path);
      if (other) opened.push(identityOf(other.file));
      return other;
    };
    consulted = [];
    const readings = isolated(source.name, () =>
      readingsOfSource(source, { ...options, open, companions: companionsOf(source) }),
    );
    const isFruitful = !(readings instanceof InputError) && readings.some(({ isGlance }) => !isGlance);
    return { source, readings, opened: isFruitful ? opened : [], consulted: isFruitful ? consulted : [] };
  });
}

/** The error of a file with no tableau, which alone has no place of its own. */
function holdsNone(readings: Readings): boolean {
  return readings instanceof InputError && readings.at === START;
}

/** Without the classes that a header declares and whose table was read from the file of the same stem beside it. */
function withoutDeclared(files: readonly ReadFile[]): ReadFile[] {
  const keyOf = ({ path }: Source, name: string): string =>
    `${path.replace(/\.\w+$/, '')} ${name.replace(/.*\((.*)\)$/, '$1')}`;
  const defined = new Set(
    files.flatMap(({ source, readings }) =>
      readings instanceof InputError
        ? []
        : readings.flatMap(({ name, scheme }) => (scheme ? keyOf(source, name) : [])),
    ),
  );
  return files.map((file) => {
    const { source, readings } = file;
    if (readings instanceof InputError) return file;
    return {
      ...file,
      readings: readings.filter(({ name, isDeclared }) => !(isDeclared && defined.has(keyOf(source, name)))),
    };
  });
}

/**
 * What each of the sources holds, where all the `given` files may serve as companions. What was read through a file
 * that takes in another is not read again from that other, where macros may be missing; a table that the first did
 * not reach is kept. A file that serves another with macros or helpers need hold no tableau.
 */
export function readFiles(
  sources: readonly Source[],
  given: readonly Source[],
  options: ReadOptions,
): Map<Source, Readings> {
  const files = withoutDeclared(readEachFile(sources, given, options));
  const takenIn = new Set(files.flatMap(({ opened }) => opened));
  const helpers = new Set(files.flatMap(({ consulted }) => consulted));
  const isTakenIn = ({ source }: ReadFile): boolean =>
    takenIn.size > 0 && takenIn.has(identityOf(source.path));
  const reached = new Set<string>();
  const keptOf = (file: ReadFile): Readings => {
    const { source, readings, opened } = file;
    const isInner = isTakenIn(file);
    if (holdsNone(readings) && isInner) return [];
    if (holdsNone(readings) && helpers.has(source)) return passedOverWhole(textOf(source), source.name);
    if (readings instanceof InputError || (!isInner && opened.length === 0)) return readings;
    const keys = readings.map(({ at }) => `${at.line}:${identityOf(at.file ?? source.path)}`);
    const kept = readings.filter(
      ({ isGlance }, k) => !isInner || !(isGlance === true || reached.has(keys[k])),
    );
    for (const key of keys) reached.add(key);
    return kept;
  };
  const ordered = [...files.filter((file) => !isTakenIn(file)), ...files.filter(isTakenIn)];
  return new Map(ordered.map((file) => [file.source, keptOf(file)]));
}
