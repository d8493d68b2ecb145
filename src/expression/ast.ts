// An expression: a coefficient as it was written, with its place in the file.
import type { Place } from './input-error.js';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression = (
  | { readonly kind: 'number'; /** Unsigned, as in `12`, `0.50` or `1e-3`. */ readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'negation'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
) & { readonly at?: Place };

export function literal(text: string | number | bigint): Expression {
  return { kind: 'number', text: String(text) };
}

export function named(name: string): Expression {
  return { kind: 'name', name };
}

export function negation(operand: Expression): Expression {
  return { kind: 'negation', operand };
}

export function binary(operator: Operator, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

export function call(name: string, ...operands: Expression[]): Expression {
  return { kind: 'call', name, operands };
}

export function childrenOf(expression: Expression): readonly Expression[] {
  if (expression.kind === 'negation') return [expression.operand];
  if (expression.kind === 'binary') return [expression.left, expression.right];
  return expression.kind === 'call' ? expression.operands : [];
}

/** The expression and everything in it, from left to right. */
export function nodesOf(expression: Expression): Expression[] {
  const nodes: Expression[] = [];
  const pending = [expression];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    pending.push(...[...childrenOf(node)].reverse());
  }
  return nodes;
}

/** The plain 0 that fills half of most tableaux. */
export function isWrittenZero(expression: Expression): boolean {
  return expression.kind === 'number' && expression.text === '0';
}
