import { allTokens, isSymbol, splitAt, type Language, type Token } from './lexer.js';

/** Functions that run or load code which we do not see. */
const OPAQUE = /^(?:eval|evalin|assignin|exec|load|run|include|setattr)$/;
const CHANGES_ARGUMENT = /^(?:fill_diagonal|put|putmask|place|copyto|shuffle|at)$|!$/;
const ONLY_READS =
  /print|disp|show|plot|assert|check|verify|log|save|write|dump|test|solve|integrat|step|append|__init__|^len$|tableau|butcher/i;
const READING_METHODS =
  /^(?:copy|sum|dot|transpose|astype|tolist|flatten|ravel|reshape|min|max|mean|any|all|round|index|count|diagonal|trace|item|conj)$/;
const MOST_MEMBERS = 8;

export function isAssignment(token?: Token): boolean {
  return token?.kind === 'symbol' && /^(?:\.?(?:\*\*|\/\/|[-+*/^\\@%|&])?|:)=$/.test(token.text);
}

/** The variable that starts at a token, such as `A`, `self.A` or `table['A']`, and the index after it. */
export function variableAt(
  tokens: readonly Token[],
  start: number,
): { name: string; next: number } | undefined {
  if (tokens.at(start)?.kind !== 'name' || (start > 0 && isSymbol(tokens[start - 1], '.'))) return undefined;
  let [name, next] = [tokens[start].text, start + 1];
  for (let count = 0; count < MOST_MEMBERS; count++) {
    const [first, second] = [tokens.at(next), tokens.at(next + 1)];
    const key =
      first?.text === '[' && first.items.length === 1 && first.items[0].kind === 'text'
        ? first.items[0]
        : undefined;
    const step = isSymbol(first, '.') && second?.kind === 'name' ? second : key;
    if (!step) break;
    [name, next] = [`${name}.${step.text}`, next + (key ? 1 : 2)];
  }
  return { name, next };
}

/** A variable and all that it is a member of: `A.T` is `A.T` and `A`. */
export function withOwners(name: string): string[] {
  return name.split('.').map((_, k, steps) => steps.slice(0, k + 1).join('.'));
}

/** The tokens, and then the content of each bracket among them, at any depth. */
function listsIn(tokens: readonly Token[]): (readonly Token[])[] {
  const lists = [tokens];
  for (const { items } of allTokens(tokens)) if (items.length > 0) lists.push(items);
  return lists;
}

export function variablesIn(tokens: readonly Token[]): string[] {
  const names = new Set<string>();
  for (const list of listsIn(tokens)) {
    for (let k = 0; k < list.length; k++) {
      const variable = variableAt(list, k);
      if (variable) names.add(variable.name);
    }
  }
  return [...names].flatMap(withOwners);
}

/** What a statement may change besides the targets of its assignment. */
export interface Effect {
  readonly offset: number;
  /** Undefined where it may change any variable. */
  readonly names?: readonly string[];
}

function effectOfCall(
  callee: string,
  group: Token,
  isStatement: boolean,
  language: Language,
  writers: Writers,
): Effect['names'] | 'none' {
  const last = callee.slice(callee.lastIndexOf('.') + 1);
  if (OPAQUE.test(callee) && isStatement) return undefined;
  if (language === 'matlab') return 'none';
  const items = splitAt(group.items, ',');
  const operands = items.flatMap((item) =>
    withOwners(variableAt(item, isSymbol(item[1], '=') ? 2 : 0)?.name ?? ''),
  );
  const written = writers.get(last);
  if (written) {
    const isWritten = (item: readonly Token[], k: number): boolean =>
      written.names.has(isSymbol(item[1], '=') ? item[0].text : written.parameters[k]);
    const outer = [...written.names].filter((name) => !written.parameters.includes(name));
    return [...outer, ...items.filter(isWritten).flatMap(variablesIn)];
  }
  const output = items.find((item) => item.at(0)?.text === 'out');
  if (output) return variablesIn(output.slice(1));
  if (CHANGES_ARGUMENT.test(last)) return withOwners(variableAt(items[0], 0)?.name ?? '');
  const owners = READING_METHODS.test(last) ? [] : withOwners(callee).slice(0, -1);
  return isStatement && language === 'python' && !ONLY_READS.test(last) ? [...owners, ...operands] : owners;
}

/** The functions of the file that write into arrays which are not their own, with the names of those. */
export type Writers = Map<string, { readonly names: Set<string>; readonly parameters: readonly string[] }>;

/** `(b = …)` in `test && (b = …)`, as opposed to the arguments of a call or a named tuple. */
function statementsInBrackets(tokens: readonly Token[]): (readonly Token[])[] {
  return tokens.flatMap(({ text, items }, k) =>
    text === '(' && k > 0 && isSymbol(tokens[k - 1], '&&', '||', '?', ':') ? [items] : [],
  );
}

export function effectsOf(tokens: readonly Token[], language: Language, writers: Writers): Effect[] {
  const effects: Effect[] = [];
  if (language !== 'matlab' && /^(del|global|nonlocal)$/.test(tokens[0].text) && !tokens.some(isAssignment))
    return [{ offset: tokens[0].offset, names: variablesIn(tokens) }];
  const bracketed = new Set(statementsInBrackets(tokens));
  if (language === 'matlab' && /^(load|run)$/.test(tokens[0].text) && !isAssignment(tokens[1]))
    return [{ offset: tokens[0].offset }];
  for (const list of listsIn(tokens)) {
    list.forEach(({ offset }, k) => {
      const variable = variableAt(list, k);
      if (!variable) return;
      let end = variable.next;
      while (list.at(end)?.kind === 'group') end++;
      const isSubscripted = end > variable.next;
      const isMethodOfPart =
        isSubscripted &&
        list[variable.next].text === '[' &&
        isSymbol(list[end], '.') &&
        list.at(end + 2)?.text === '(' &&
        !READING_METHODS.test(list[end + 1].text);
      const isInner =
        list !== tokens &&
        isAssignment(list[end]) &&
        (isSubscripted || list[end].text !== '=' || bracketed.has(list));
      if (isInner || isMethodOfPart) effects.push({ offset, names: withOwners(variable.name) });
      if (!isSubscripted || list[variable.next].text !== '(') return;
      const isStatement = list === tokens && k === 0 && end === list.length;
      const names = effectOfCall(variable.name, list[variable.next], isStatement, language, writers);
      if (names !== 'none') effects.push({ offset, names });
    });
  }
  return effects;
}
