import { VERSION } from '../../version.js';
import type { Document, Section } from '../model.js';
import { section } from '../text.js';
import { comparisonBlocks, nameOf } from './comparison.js';
import { couplingSection, orderSection } from './conditions.js';
import { controlSection } from './control.js';
import { convergenceSection } from './convergence.js';
import type { Dossier } from './dossier.js';
import { stabilitySection } from './stability.js';
import { structureSection } from './structure.js';
import { summaryBlocks, VERDICT_NOTE } from './summary.js';
import { adjointSection, symplecticitySection, tableauSection } from './tableaux.js';

function detailSections({ result, regions, convergence }: Dossier): Section[] {
  return [
    tableauSection(result),
    adjointSection(result),
    orderSection(result),
    couplingSection(result),
    symplecticitySection(result),
    controlSection(result),
    stabilitySection(result, regions),
    structureSection(result),
    ...(convergence ? [convergenceSection(convergence)] : []),
  ];
}

export function documentOf(dossiers: readonly Dossier[]): Document {
  const subtitle = `Verification report by rkproof ${VERSION}`;
  if (dossiers.length === 1) {
    const [dossier] = dossiers;
    const summary = section('Summary', [...summaryBlocks(dossier), VERDICT_NOTE]);
    return { title: nameOf(dossier.result), subtitle, blocks: [summary, ...detailSections(dossier)] };
  }
  return {
    title: `${dossiers.length} Runge–Kutta schemes`,
    subtitle,
    blocks: [
      section('Summary', [...comparisonBlocks(dossiers), VERDICT_NOTE]),
      ...dossiers.map((dossier) =>
        section(nameOf(dossier.result), [...summaryBlocks(dossier), ...detailSections(dossier)]),
      ),
    ],
  };
}
