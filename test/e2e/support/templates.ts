import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TEMPLATES } from '../../../addin/workbook/templates/catalogue.ts';
import { SITE } from '../../../scripts/build/paths.ts';

/** Every template as it was built, in both languages. */
export const builtTemplates = () =>
  TEMPLATES.flatMap(({ id, path }) =>
    (['en', 'pt'] as const).map((language) => ({
      id,
      language,
      bytes: new Uint8Array(readFileSync(join(SITE, path[language]))),
    })),
  );
