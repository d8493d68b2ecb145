import type { Regions } from '../../../analysis/regions.js';
import type { SchemeResult } from '../../../analysis/result.js';
import { VERSION } from '../../version.js';
import type { Document, Section } from '../model.js';
import { section } from '../text.js';
import { comparisonBlocks, nameOf } from './comparison.js';
import { couplingSection, orderSection } from './conditions.js';
import { controlSection } from './control.js';
import { stabilitySection } from './stability.js';
import { structureSection } from './structure.js';
import { summaryBlocks, VERDICT_NOTE } from './summary.js';
import { adjointSection, symplecticitySection, tableauSection } from './tableaux.js';

/** All that a report says of one scheme, as plain data. */
export interface Dossier {
  readonly result: SchemeResult;
  readonly digest: string;
  readonly regions?: Regions;
}

function detailSections({ result, regions }: Dossier): Section[] {
  return [
    tableauSection(result),
    adjointSection(result),
    orderSection(result),
    couplingSection(result),
    symplecticitySection(result),
    controlSection(result),
    stabilitySection(result, regions),
    structureSection(result),
  ];
}

export function documentOf(dossiers: readonly Dossier[]): Document {
  const subtitle = `Verification report by rkproof ${VERSION}`;
  if (dossiers.length === 1) {
    const [{ result, digest }] = dossiers;
    const summary = section('Summary', [...summaryBlocks(result, digest), VERDICT_NOTE]);
    return { title: nameOf(result), subtitle, blocks: [summary, ...detailSections(dossiers[0])] };
  }
  return {
    title: `${dossiers.length} Runge–Kutta schemes`,
    subtitle,
    blocks: [
      section('Summary', [...comparisonBlocks(dossiers.map(({ result }) => result)), VERDICT_NOTE]),
      ...dossiers.map((dossier) =>
        section(nameOf(dossier.result), [
          ...summaryBlocks(dossier.result, dossier.digest),
          ...detailSections(dossier),
        ]),
      ),
    ],
  };
}
