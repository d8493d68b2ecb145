// One scheme in full: its coefficients, its properties and its verdict.
import type { CheckedScheme } from '../overview/faults.js';
import { derivedOf, panelsOf, type Panel } from '../overview/panels.js';
import { methodText, notesOf, propertiesOf, type Property } from '../overview/properties.js';
import { location, oneLine, padEnd } from '../plain-text.js';
import type { SchemeResult } from '../words/result.js';
import {
  adjointSections,
  conditionSections,
  couplingSections,
  detailsOf,
  structureSections,
} from './details.js';
import { familyLines } from './family.js';
import { hanging, indented, type Style } from './style.js';
import { fittedPanelLines, panelLines } from './tableau.js';
import { faultLines, heldLines } from './verdict.js';

export interface TextOptions {
  readonly verbose?: boolean;
  readonly conditions?: boolean;
  readonly strict?: boolean;
}

const LABEL_WIDTH = 16;
const TABLEAU_HEIGHT = { passing: 21, failing: 13 };

/** A manuscript or a program may hold several tableaux, so its line matters. */
export function whereFrom({ file, at }: SchemeResult): string {
  return oneLine(location(file, /\.(?!ya?ml$|json$)\w+$/i.test(file ?? '') ? at : undefined));
}

/** A text that starts with spaces keeps them. */
function propertyLines([label, text]: Property, style: Style): string[] {
  const inset = ' '.repeat(text.length - text.trimStart().length);
  return hanging(`  ${padEnd(`${label} `, LABEL_WIDTH)}${inset}`, text.trimStart(), style, style.faint);
}

function coefficientLines(result: SchemeResult, width: number, verbose?: boolean): string[] {
  const height = TABLEAU_HEIGHT[result.ok ? 'passing' : 'failing'];
  const print = (panels: readonly Panel[], room: number): string[] | undefined =>
    verbose ? panelLines(panels, width) : fittedPanelLines(panels, width, room);
  const mayFit = verbose === true || result.written !== undefined || result.stages <= height;
  const own = mayFit && print(panelsOf(result), height);
  if (!own) return ['The coefficients are too many to show here: --verbose prints them.'];
  const derived = derivedOf(result);
  const more = derived && print(derived.panels, height - own.length);
  return more ? [...own, '', `which gives ${derived.name}`, ...more] : own;
}

export function schemeLines(result: CheckedScheme, style: Style, options: TextOptions): string[] {
  const { verbose, conditions, strict } = options;
  const properties = [
    ...propertiesOf(result),
    ...(verbose ? detailsOf(result) : []),
    ...notesOf(result).map((note): Property => ['note', note]),
    ...(result.family ? familyLines(result.family) : []).map((line, k): Property => [
      k === 0 ? 'family' : '',
      line,
    ]),
  ];
  const sections = [
    ...(verbose ? structureSections(result) : []),
    ...(conditions ? conditionSections(result) : []),
    ...(verbose || conditions ? couplingSections(result) : []),
    ...(verbose ? adjointSections(result) : []),
  ];
  return [
    `${style.strong(oneLine(result.name))}  ${style.faint(`${whereFrom(result)}  ${methodText(result)}`)}`,
    ...indented(coefficientLines(result, style.width - 2, verbose)),
    '',
    ...properties.flatMap((property) => propertyLines(property, style)),
    ...sections.flatMap(([heading, lines]) => ['', `  ${style.strong(heading)}`, ...indented(lines, 4)]),
    ...(sections.length > 0 ? [''] : []),
    ...heldLines(result, style),
    ...faultLines(result, style, options),
    ...(strict && result.warnings.length > 0 && !result.known
      ? hanging('✗ ', 'a strict check allows no warning', style, style.bad)
      : []),
  ];
}
