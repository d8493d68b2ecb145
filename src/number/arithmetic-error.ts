/** An operation with no real value, or one past a limit. `hint` says how to mend the input. */
export class ArithmeticError extends Error {
  constructor(
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

export function divisionByZero(): ArithmeticError {
  return new ArithmeticError('division by zero', 'The divisor is exactly 0. Check its terms.');
}
