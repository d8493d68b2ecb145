// The one parser of expressions, by recursive descent.

import { binary, call, literal, named, negation, type Expression, type Operator } from './ast.js';
import { InputError, type Place } from './input-error.js';
import { EXPRESSION_LIMITS } from './limits.js';
import { isFunctionName } from './names.js';
import { tokensOf, type Locate, type Token } from './tokens.js';

export function decimalComma(at?: Place): InputError {
  return new InputError(
    'a decimal comma is ambiguous',
    'Write a decimal point, as in 0.5. If these are two numbers, put a space after the comma.',
    at,
  );
}

/** Most entries of a large tableau: a number in its canonical spelling, and within the limit on digits. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,99})(?:\.\d{1,200})?$/;

class Parser {
  private readonly tokens: Generator<Token, never>;
  private next: Token;
  private nesting = 0;
  private operations = 0;

  constructor(
    private readonly text: string,
    private readonly locate: Locate,
    private readonly indexed: boolean,
  ) {
    this.tokens = tokensOf(text, locate, indexed);
    this.next = this.tokens.next().value;
  }

  whole(): Expression {
    const expression = this.sum();
    if (this.next.kind !== 'end') throw this.unexpected('an operator');
    return expression;
  }

  private advance(): Token {
    const token = this.next;
    this.next = this.tokens.next().value;
    return token;
  }

  private sees(...symbols: string[]): boolean {
    return this.next.kind === 'symbol' && symbols.includes(this.next.text);
  }

  private error(message: string, hint: string): InputError {
    return new InputError(message, hint, this.locate(this.next.offset));
  }

  private unexpected(wanted: string): InputError {
    const { offset, text, kind } = this.next;
    if (text === ',' && /^\d,\d$/.test(this.text.slice(offset - 1, offset + 2)))
      return decimalComma(this.locate(offset));
    if (this.text.trim() === '') return this.error('the value is missing', 'Write a number, or 0 for none.');
    const found = kind === 'end' ? 'the end of the expression' : `"${text.slice(0, 40)}"`;
    return this.error(
      `expected ${wanted} but found ${found}`,
      'Look for a missing or extra sign, bracket or comma.',
    );
  }

  private placed(expression: Expression, token: Token): Expression {
    if (expression.kind !== 'number' && ++this.operations > EXPRESSION_LIMITS.operations) {
      throw this.error(
        `the expression is past the limit of ${EXPRESSION_LIMITS.operations} operations`,
        'Name its parts under "define".',
      );
    }
    const at = this.locate(token.offset);
    return at ? { ...expression, at } : expression;
  }

  private nested(parse: () => Expression): Expression {
    if (++this.nesting > EXPRESSION_LIMITS.nesting) {
      throw this.error(
        `the expression is nested past the limit of ${EXPRESSION_LIMITS.nesting} levels`,
        'Name its parts under "define".',
      );
    }
    const expression = parse();
    this.nesting--;
    return expression;
  }

  private sum(): Expression {
    const first = this.next;
    let left = this.product();
    while (this.sees('+', '-'))
      left = this.placed(binary(this.advance().text as Operator, left, this.product()), first);
    return left;
  }

  private startsImpliedFactor(): boolean {
    return this.next.kind === 'name' || this.sees('(', '√', '∛');
  }

  private product(): Expression {
    const first = this.next;
    let left = this.signed();
    for (let operator = '*'; ;) {
      if (this.sees('*', '/')) operator = this.advance().text;
      else if (!this.startsImpliedFactor()) return left;
      else if (operator === '/') {
        throw this.error(
          'a product without a sign after a division is ambiguous',
          'For 1/2γ write 1/(2*γ) or (1/2)*γ.',
        );
      }
      left = this.placed(binary(operator as Operator, left, this.signed()), first);
    }
  }

  private signed(): Expression {
    if (!this.sees('+', '-')) return this.power();
    const sign = this.advance();
    const operand = this.nested(() => this.signed());
    return sign.text === '-' ? this.placed(negation(operand), sign) : operand;
  }

  private power(): Expression {
    const first = this.next;
    const base = this.atom();
    if (this.next.kind === 'superscript') {
      return this.placed(
        binary(
          '^',
          base,
          parseExpression(this.advance().text, () => base.at),
        ),
        first,
      );
    }
    if (!this.sees('^')) return base;
    this.advance();
    return this.placed(
      binary(
        '^',
        base,
        this.nested(() => this.signed()),
      ),
      first,
    );
  }

  private atom(): Expression {
    const token = this.next;
    if (token.kind === 'number' || token.kind === 'vulgar') return this.number();
    if (token.kind === 'name') {
      this.advance();
      if (this.sees('[')) return this.placed(call('element', named(token.text), ...this.subscripts()), token);
      const isCall = isFunctionName(token.text) || (this.indexed && token.text === 'sum');
      return this.placed(isCall ? call(token.text, ...this.operands(token.text)) : named(token.text), token);
    }
    if (this.sees('√', '∛')) return this.radical();
    if (!this.sees('(')) throw this.unexpected('a number, a name or "("');
    this.advance();
    const inner = this.nested(() => this.sum());
    this.expect(')');
    return inner;
  }

  private number(): Expression {
    const token = this.advance();
    if (this.next.kind === 'vulgar') {
      throw this.error('a number before a fraction is ambiguous', 'For 1½ write 1 + ½ or 1*½.');
    }
    const [numerator, denominator] = token.text.split('⁄').map(literal);
    return this.placed(token.kind === 'vulgar' ? binary('/', numerator, denominator) : numerator, token);
  }

  private radical(): Expression {
    const token = this.advance();
    const bracketed = this.sees('(');
    const radicand = this.nested(() => this.atom());
    if (!bracketed && this.next.kind === 'name') {
      throw this.error('the reach of this root sign is ambiguous', 'For √2γ write √(2γ) or √2*γ.');
    }
    return this.placed(call(token.text === '√' ? 'sqrt' : 'cbrt', radicand), token);
  }

  private operands(name: string): Expression[] {
    this.expect('(');
    const operands = [this.nested(() => this.sum())];
    while (this.sees(',')) {
      if (name !== 'root' || operands.length >= 3) throw this.unexpected('")"');
      this.advance();
      operands.push(this.nested(() => this.sum()));
    }
    this.expect(')');
    return operands;
  }

  private subscripts(): Expression[] {
    const subscripts: Expression[] = [];
    do {
      this.advance();
      subscripts.push(this.nested(() => this.sum()));
    } while (this.sees(','));
    this.expect(']');
    return subscripts;
  }

  private expect(symbol: string): void {
    if (!this.sees(symbol)) throw this.unexpected(`"${symbol}"`);
    this.advance();
  }
}

/**
 * Parses a coefficient or a right side. Which names and functions exist is for the evaluator to say.
 * With `indexed`, as in a problem file, `u[i, j]` is the call element(u, i, j), and `sum` is a function.
 */
export function parseExpression(text: string, locate: Locate = () => undefined, indexed = false): Expression {
  if (!PLAIN_NUMBER.test(text)) return new Parser(text, locate, indexed).whole();
  const at = locate(0);
  return at ? { kind: 'number', text, at } : literal(text);
}
