import { hasTable } from '../../../worker/functions/cells/model.ts';
import { Vocabulary, type Word } from '../../../worker/functions/cells/text.ts';
import { WORDS } from '../../../worker/functions/cells/words.ts';
import { EstaiError, type Language, VERSION } from '../../../worker/functions/index.ts';
import { MOUNT_TABLES } from '../../../worker/functions/mounts/model.ts';
import { NET_TABLES } from '../../../worker/functions/nets/tables.ts';
import type { Cell } from '../../runtime/types.ts';
import type { Call } from '../call.ts';
import { sha256 } from '../sha256.ts';
import { analysisSections } from './analysis.ts';
import { checkSections } from './check.ts';
import type { Report, Section } from './document.ts';
import { Source } from './source.ts';

export interface ReportRequest {
  model: Cell[][];
  call: Call;
  language: Language;
  /** The file and range that the model came from. */
  source?: string;
  project?: string;
  engineer?: string;
  registration?: string;
}

function signature(source: Source, engineer = '', registration = ''): Section {
  const statement = source.paragraph(
    'Estai computed the figures in this report from the inputs above. The engineer who signs it answers for those inputs, for the assumptions, and for what was not verified.',
    'O Estai calculou os valores deste memorial a partir dos dados acima. O engenheiro que o assina responde por esses dados, pelas hipóteses e pelo que não foi verificado.',
  );
  const fields: [string, string][] = [
    [source.say('Engineer', 'Engenheiro responsável'), engineer],
    [source.say('Registration (CREA) and ART', 'Registro no CREA e ART'), registration],
    [source.say('Place and date', 'Local e data'), ''],
    [source.say('Signature', 'Assinatura'), ''],
  ];
  return {
    title: source.say('Responsibility', 'Responsabilidade técnica'),
    blocks: [statement, { kind: 'signature', fields }],
  };
}

/** A model with a site is checked; any other is analysed. The same request always gives the same report. */
export async function buildReport(request: ReportRequest): Promise<Report> {
  const { model, call, language, project } = request;
  const source = new Source(model, call, language);
  const has = (title: Word): boolean => hasTable(model, new Vocabulary({ title }));
  if (has(MOUNT_TABLES.arm.word)) {
    const reason = source.say(
      "A report is of a tower, a frame or a roof. An antenna mount's results are in MOUNT_RESPONSE.",
      'O memorial é de uma torre, uma estrutura reticulada ou uma cobertura. Os resultados de um suporte estão em MOUNT_RESPONSE.',
    );
    throw new EstaiError('bad-input', reason);
  }
  const isCheck = has(WORDS.site);
  const solver = has(WORDS.nodes) ? 'FRAME_SOLVE' : has(NET_TABLES.outline.word) ? 'NET_SOLVE' : 'TOWER_SOLVE';
  const sections = isCheck ? await checkSections(source) : await analysisSections(source, solver);

  const subject = {
    TOWER_SOLVE: has(WORDS.guys)
      ? source.say('Guyed mast', 'Mastro estaiado')
      : source.say('Self-supporting tower', 'Torre autoportante'),
    FRAME_SOLVE: source.say('Frame', 'Estrutura reticulada'),
    NET_SOLVE: source.say('Cable-net roof', 'Cobertura em rede de cabos'),
  }[solver];
  // Of the values as they were understood, so that the same model in another layout or file has the same hash.
  const { plain } = await source.result(isCheck ? 'TOWER_CHECK' : solver, ['inputs', null], '');
  const hash = await sha256(JSON.stringify(plain.map(([table, , name, value]) => [table, name, value])));
  const facts: [string, string][] = [
    [source.say('Model', 'Modelo'), request.source ?? ''],
    [source.say('Program', 'Programa'), `Estai ${VERSION}`],
    [source.say('Inputs (SHA-256)', 'Dados (SHA-256)'), hash],
  ];
  return {
    language,
    title: source.say('Calculation report', 'Memorial de cálculo'),
    subtitle: project ? `${subject}: ${project}` : subject,
    facts: facts.filter(([, value]) => value),
    footer: `Estai ${VERSION} · ${hash.slice(0, 12)}`,
    sections: [...sections, signature(source, request.engineer, request.registration)],
  };
}
