/** Bounds on one expression, far above real use. They keep a slip from taking all time or memory. */
export const EXPRESSION_LIMITS = {
  /** Brackets, signs and powers inside one another. */
  nesting: 100,
  /** Operators in one expression. */
  operations: 2000,
  /** Digits in one written number, and the size of its exponent of ten. */
  digits: 5000,
  /** Bits in the numerator or denominator of any value on the way: about 20,000 digits. */
  valueBits: 66_000,
  /** The degree of a polynomial in `root`. */
  polynomialDegree: 64,
} as const;
