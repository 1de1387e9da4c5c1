// docs/verification.md: computed afresh from the data that the tests use.
import { anglesSection } from './angles.ts';
import { cableModesSection } from './cable-modes.ts';
import { cablesSection } from './cables.ts';
import { dynamicsSection } from './dynamics.ts';
import { ERRATA } from './errata.ts';
import { framesSection } from './frames.ts';
import { netsSection } from './nets.ts';
import { towerDynamicsSection, towersSection } from './towers.ts';

const OPENING = `# Verification

Estai's results stand here beside references that were computed without it. \`npm run docs\` computes this page from \`test/data/\`, and a test fails when it is out of date. These are checks of the mathematics. No result has been compared with a load test of a real tower, and [standards.md](standards.md) says how well each figure of a standard is sourced.

| Column | Meaning |
| --- | --- |
| Estai, Reference | One of the values compared, to six figures |
| Printed | That value in the thesis, book or paper. The credits say which of these were read, and which are recalled |
| Values | How many values the row compares |
| Within | The bound on every one of their differences, as a part of the largest of them |

The theses are:

- D. B. Bublitz, _Análise estática de torres estaiadas_ (UFRGS, 1984).
- R. A. David, _Estudo de cestas protendidas pela técnica do meio contínuo_ (EESC-USP, 1995).
- V. B. Puglia, _Análise de alguns aspectos no estudo de torres estaiadas_ (UFRGS, 2009).
- I. J. A. dos Santos, _Análise dinâmica de suportes para antenas em torres metálicas para telecomunicações_ (UFPE, 2015).
- The catenary chapter: _Cabos em catenária_, chapter 2 of a thesis whose author and title we do not have.`;

const SECTIONS = [
  cablesSection,
  towersSection,
  towerDynamicsSection,
  cableModesSection,
  framesSection,
  netsSection,
  dynamicsSection,
  anglesSection,
];

export const verificationPage = (): string =>
  `${[OPENING, ...SECTIONS.flatMap((section) => section()), ERRATA].join('\n\n')}\n`;
