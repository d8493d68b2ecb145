import { isAssignment } from './effects.js';
import { allTokens, isSymbol, splitAt, type Language, type Token } from './lexer.js';
import type { BlockKind } from './statements.js';

/** The name of a function, or of the class or type that it stands for, or the string that a branch tests for. */
export function titleOf(kind: BlockKind, tokens: readonly Token[]): string | undefined {
  if (kind !== 'unit')
    return [...allTokens(tokens)].find((token) => token.kind === 'text' && token.text !== '__main__')?.text;
  const start = tokens.findIndex((token) => token.kind === 'group' && token.text === '(');
  const name = (start < 0 ? tokens.at(tokens.findIndex(isAssignment) + 1 || 1) : tokens[start - 1])?.text;
  const [first, second, third] = [0, 1, 2].map((k) => (start < 0 ? undefined : tokens[start].items.at(k)));
  const type = isSymbol(first, '::') ? second : isSymbol(second, '::') ? third : undefined;
  if (type && !/^(Type|Int\w*|Real|Symbol|String)$/.test(type.text)) return `${name ?? ''}(${type.text})`;
  return name === '__init__' ? undefined : name;
}

export function parametersOf(header: readonly Token[]): string[] {
  const items = header.filter(({ text }) => text === '(').flatMap((group) => splitAt(group.items, ',', ';'));
  return items.flatMap((item) => item.slice(0, 1).map(({ text }) => text)).filter((name) => name !== 'self');
}

/** `A=[…]` in a call, `'A': […]` in a dictionary, and `'A', […]` in a MATLAB struct, each as an assignment. */
export function fieldsOf({ items, text }: Token, language: Language): Token[][] {
  const pieces = text === '[' ? [] : splitAt(items, ',', ';');
  return pieces.flatMap((piece, k) => {
    const [key, sign] = [piece.at(0), piece.at(1)];
    const isPair =
      key?.kind === 'text' && (sign ? isSymbol(sign, ':', '=>') : language === 'matlab' && k % 2 === 0);
    if (!key || !(isPair || (key.kind === 'name' && isSymbol(sign, '=')))) return [];
    const value = sign ? piece.slice(2) : (pieces.at(k + 1) ?? []);
    return [[{ ...key, kind: 'name' }, { ...key, kind: 'symbol', text: '=' }, ...value]];
  });
}
