import { distance } from 'fastest-levenshtein';

const DIGITS = '0123456789';
const PLAIN_NUMBER = /^-?[\d.]+(\/\d+)?$/;
const LONGEST_FORMULA = 60;

/** Every text that one slip of the fingers could have turned into this number or fraction. */
export function* slipsOf(text: string): Generator<string> {
  if (!PLAIN_NUMBER.test(text)) return;
  yield text.startsWith('-') ? text.slice(1) : `-${text}`;
  for (let at = 0; at <= text.length; at++) {
    const [before, here, after] = [text.slice(0, at), text.charAt(at), text.slice(at + 1)];
    const variants = [before + after, before + after.charAt(0) + here + after.slice(1)];
    for (const digit of DIGITS) variants.push(before + digit + after, before + digit + here + after);
    yield* variants.filter((variant) => /^-?\d+(\.\d+|\/[1-9]\d*)?$/.test(variant));
  }
}

/** The same for a formula: a slip in one of its short whole numbers, or one wrong sign. */
export function* formulaSlipsOf(text: string): Generator<string> {
  if (PLAIN_NUMBER.test(text) || text.length > LONGEST_FORMULA) return;
  yield text.startsWith('-') ? text.slice(1) : `-${text}`;
  for (const { 0: piece, index } of text.matchAll(/ [-+] |(?<![\w.^])\d{1,3}(?![\w.])/g)) {
    const variants = /\d/.test(piece)
      ? Array.from(slipsOf(piece)).filter((variant) => /^[1-9]/.test(variant))
      : [piece === ' + ' ? ' - ' : ' + '];
    for (const variant of new Set(variants))
      yield text.slice(0, index) + variant + text.slice(index + piece.length);
  }
}

/** How one text differs from the other, if a single slip explains it. */
export function slipName(written: string, meant: string): string | undefined {
  if (written === `-${meant}` || meant === `-${written}`) return 'a wrong sign';
  const edits = distance(written, meant);
  if (written.length !== meant.length) {
    return edits > 1 ? undefined : written.length < meant.length ? 'a dropped digit' : 'an added digit';
  }
  if (edits === 1)
    return written.replace(/[-+]/g, '') === meant.replace(/[-+]/g, '') ? 'a wrong sign' : 'a wrong digit';
  const at = written.split('').findIndex((character, i) => character !== meant[i]);
  const swapped = written.slice(0, at) + written.charAt(at + 1) + written.charAt(at) + written.slice(at + 2);
  return swapped === meant ? 'two swapped digits' : undefined;
}

/** Lower is more like a typing error. */
export function unlikeness(written: string, meant: string): number {
  const slip = slipName(written, meant);
  return slip === 'a wrong sign' ? 0 : slip ? 1 : 1 + distance(written, meant);
}
