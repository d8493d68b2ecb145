// A glance at a text in any language: does it look as if it holds a method's coefficients?
// It only chooses which files of a folder are read or named as unchecked. It never gives a value.

const SUBJECT =
  /butcher|runge|kutta|tableau|imex|rosenbrock|nystr[oö]e?m|dormand|dopri|fehlberg|(?<![a-z])(?:e|s?di|esdi|a|i|ls|ssp)?rk[fn]?(?![a-z])/i;

/** Coefficients by their usual names give a text away, whatever it says of itself. */
const USUAL_NAMES = /\ba_?21\b[^]{0,400}?\ba_?3[12]\b[^]{0,4000}?\bb_?[123]\b/i;

/** A quotient such as `1/6` or `1.0d0/6`, or a decimal that is no tolerance, version or date. */
const COEFFICIENT =
  /(?<![\w./-])-?(?:\d{1,40}(?:\.\d{0,40})?(?:[de]0|_\w{1,8}|[fl])?\)? ?\/\/? ?(?:\w{1,20}\()?\d{1,40}(?![\d/])|\d?\.\d{5})|\\[dt]?frac ?\{?\d{1,40}\}? ?\{?\d/gi;

/** Short decimals count only in rows, as in `{0.5, 0.0, 0.0}`. */
const ROW = /(?<![\w.])-?[01]?\.\d{1,4}\w{0,4}, {0,20}-?[01]?(?:\.\d{0,4}\w{0,4})?(?:[,\]})])/g;

/** An entry of `A` that is set by its indices, whose value may be any formula. */
const ENTRY = /(?<![a-z])a(?:(?:\[\d\d?\]){2,3}|[([] ?\d\d?, ?\d\d? ?[)\]]) {0,20}=(?!=)/gi;

const LEAST_COEFFICIENTS = 4;
const WITHIN_CHARACTERS = 600;

/** The offset of the first cluster of coefficients, in a text that speaks of such methods. */
export function coefficientsAt(text: string, file = ''): number | undefined {
  const isOnSubject = SUBJECT.test(file.replace(/^.*[/\\]/s, '')) || SUBJECT.test(text);
  if (!isOnSubject && !USUAL_NAMES.test(text)) return undefined;
  const offsets = [COEFFICIENT, ROW, ENTRY]
    .flatMap((pattern) => Array.from(text.matchAll(pattern), ({ index }) => index))
    .sort((x, y) => x - y);
  return offsets.find(
    (offset, k) => (offsets.at(k + LEAST_COEFFICIENTS - 1) ?? Infinity) - offset <= WITHIN_CHARACTERS,
  );
}
