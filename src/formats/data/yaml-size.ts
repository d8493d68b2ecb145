// Limits on a YAML text, tested before its tree is built.
import { CST, Lexer } from 'yaml';
import { MAX_STAGES } from '../../scheme/shape.js';
import { nestedTooDeeply, pastLimit, READING_LIMITS } from '../limits.js';
import type { PlaceAt } from '../text.js';

/** A shorter text is parsed at once, whatever it holds. */
const SHORT_TEXT = 4000;
const MARKERS = ['doc-mode', 'flow-error-end', 'scalar'];

/** Round brackets that the text opens and does not close. */
export function openBrackets(text: string): number {
  return text.split('(').length - text.split(')').length;
}

/** The text cut into tokens. From them alone, which is quick, it refuses a text whose tree would be too large to build. */
export function yamlTokens(text: string, placeAt: PlaceAt): Iterable<string> {
  const lexed = new Lexer().lex(text);
  if (text.length < SHORT_TEXT) return lexed;
  const sources: string[] = [];
  const commas: number[] = [];
  let [offset, tokens, values, round, dashes] = [0, 0, 0, 0, 0];
  for (const source of lexed) {
    sources.push(source);
    const type = CST.tokenType(source) ?? 'plain';
    if (type === 'flow-seq-start' || type === 'flow-map-start')
      commas.push(type === 'flow-seq-start' ? 0 : NaN);
    else if (type === 'flow-seq-end' || type === 'flow-map-end') {
      commas.pop();
      round = 0;
    } else if (type === 'comma' && commas.length > 0 && round <= 0) commas[commas.length - 1]++;
    else if (type === 'plain' && commas.length > 0 && /[()]/.test(source)) round += openBrackets(source);
    else if (type === 'seq-item-ind' || type === 'explicit-key-ind') dashes++;
    else if (type === 'newline') dashes = 0;
    if (/scalar$|start$|ind$/.test(type) && ++values > READING_LIMITS.values)
      throw pastLimit('the file', READING_LIMITS.values, 'values', placeAt(offset));
    if (commas.length + dashes > READING_LIMITS.nesting) throw nestedTooDeeply(placeAt(offset));
    if ((commas.at(-1) ?? 0) > MAX_STAGES)
      throw pastLimit('this list', MAX_STAGES, 'stages', placeAt(offset));
    if (MARKERS.includes(type)) continue;
    if (type !== 'space' && ++tokens > READING_LIMITS.tokens)
      throw pastLimit('the file', READING_LIMITS.tokens, 'tokens', placeAt(offset));
    offset += source.length;
  }
  return sources;
}
