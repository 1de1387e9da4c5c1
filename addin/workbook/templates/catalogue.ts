import type { Text } from '../../../worker/functions/index.ts';

export interface TemplateEntry {
  id: string;
  title: Text;
  description: Text;
  /** From the site's root. */
  path: Text;
}

const entry = (id: string, ptName: string, title: Text, description: Text): TemplateEntry => ({
  id,
  title,
  description,
  path: { en: `templates/${id}.xlsx`, pt: `templates/${ptName}.xlsx` },
});

/**
 * The templates that the site serves. No formula in one uses a defined name or another sheet,
 * so each of its sheets can be put into any workbook, under any name.
 */
export const TEMPLATES: TemplateEntry[] = [
  entry(
    'guyed-mast',
    'mastro-estaiado',
    { en: 'Guyed mast check', pt: 'Verificação de mastro estaiado' },
    {
      en: 'Wind by NBR 6123, every check with its clause, and the foundation loads.',
      pt: 'Vento pela NBR 6123, cada verificação com seu item de norma e as cargas nas fundações.',
    },
  ),
  entry(
    'self-supporting-tower',
    'torre-autoportante',
    { en: 'Self-supporting tower check', pt: 'Verificação de torre autoportante' },
    {
      en: 'A tapered lattice tower, checked member by member.',
      pt: 'Uma torre treliçada de faces inclinadas, verificada barra a barra.',
    },
  ),
  entry(
    'rigging-table',
    'tabela-de-tensionamento',
    { en: 'Rigging table', pt: 'Tabela de tensionamento' },
    {
      en: 'Tension, sag and cut length of each guy at each temperature.',
      pt: 'Tração, flecha e comprimento de corte de cada estai a cada temperatura.',
    },
  ),
  entry(
    'nbr6123-wind',
    'vento-nbr6123',
    { en: 'NBR 6123 wind', pt: 'Vento pela NBR 6123' },
    {
      en: 'From V0 to the dynamic pressure at each height.',
      pt: 'De V0 à pressão dinâmica em cada altura.',
    },
  ),
  entry(
    'one-cable',
    'um-cabo',
    { en: 'One cable', pt: 'Um cabo' },
    {
      en: 'Length, end forces, stiffness and shape of a guy.',
      pt: 'Comprimento, forças nas pontas, rigidez e forma de um estai.',
    },
  ),
  entry(
    'mast-dynamics',
    'dinamica-de-mastro',
    { en: 'Mast dynamics', pt: 'Dinâmica de mastro' },
    {
      en: 'Natural frequencies of a guyed mast, and its response over a range of frequencies.',
      pt: 'Frequências naturais de um mastro estaiado e sua resposta numa faixa de frequências.',
    },
  ),
  entry(
    'antenna-mount',
    'suporte-de-antena',
    { en: 'Antenna mount', pt: 'Suporte de antena' },
    {
      en: 'An antenna on its arm, with and without elastomer pads.',
      pt: 'Uma antena em seu braço, com e sem coxins de elastômero.',
    },
  ),
  entry(
    'cable-net-roof',
    'cobertura-em-rede',
    { en: 'Cable-net roof', pt: 'Cobertura em rede de cabos' },
    {
      en: 'A prestressed saddle roof: deflections, cable forces and the least prestress.',
      pt: 'Uma cobertura protendida em sela: deslocamentos, forças nos cabos e a menor protensão.',
    },
  ),
  entry(
    'theses-examples',
    'exemplos-das-teses',
    { en: 'Examples from the theses', pt: 'Exemplos das teses' },
    {
      en: 'Worked examples of Bublitz, David, Puglia and Santos, a sheet for each.',
      pt: 'Exemplos resolvidos de Bublitz, David, Puglia e Santos, um em cada planilha.',
    },
  ),
];
