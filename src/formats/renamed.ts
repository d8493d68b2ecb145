// Gives the constants of an expression other names.
import type { Expression } from '../expression/ast.js';

/** The expression with other names for its constants. */
export function renamed(expression: Expression, rename: (name: string) => string): Expression {
  const inner = (child: Expression): Expression => renamed(child, rename);
  switch (expression.kind) {
    case 'number':
      return expression;
    case 'name':
      return { ...expression, name: rename(expression.name) };
    case 'negation':
      return { ...expression, operand: inner(expression.operand) };
    case 'binary':
      return { ...expression, left: inner(expression.left), right: inner(expression.right) };
    case 'call':
      return { ...expression, operands: expression.operands.map(inner) };
  }
}
