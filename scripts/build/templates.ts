import { TEMPLATES } from '../../addin/workbook/templates/catalogue.ts';
import { type AddinStore, SIDELOADED } from '../../addin/workbook/xlsx/addin-parts.ts';
import { writeXlsx } from '../../addin/workbook/xlsx/write.ts';
import { BUILDERS } from '../templates/index.ts';
import { writeToSite } from './paths.ts';

/** `ESTAI_ADDIN_STORE` is `admin` for an add-in that an administrator deployed, or its Marketplace id, `WA…`. */
function addinStore(setting = ''): AddinStore {
  if (setting === '') return SIDELOADED;
  if (setting === 'admin') return { ...SIDELOADED, store: 'EXCatalog', storeType: 'EXCatalog' };
  if (/^WA\d+$/i.test(setting)) return { id: setting, store: 'en-US', storeType: 'OMEX' };
  throw new Error(
    `ESTAI_ADDIN_STORE is "${setting}". It can be "admin", a Marketplace id such as WA200001234, or unset.`,
  );
}

export async function buildTemplates(): Promise<void> {
  const store = addinStore(process.env.ESTAI_ADDIN_STORE);
  for (const { id, path } of TEMPLATES) {
    for (const language of ['en', 'pt'] as const) {
      const sheets = await BUILDERS[id](language);
      await writeToSite(path[language], writeXlsx({ sheets, names: [] }, undefined, store).bytes);
    }
  }
}
