import type { Text } from '../functions/index.ts';
import { HTTP_LIMITS, type HttpErrorCode } from './protocol.ts';

/** One of the Worker's own errors. It holds both languages, since only the request knows which to answer in. */
export class HttpError extends Error {
  constructor(
    readonly code: HttpErrorCode,
    readonly text: Text,
  ) {
    super(text.en);
  }
}

const failure = (code: HttpErrorCode, en: string, pt: string): HttpError => new HttpError(code, { en, pt });
const seconds = (cost: number): number => Math.ceil(cost / 1000);

const SIZES = {
  bodyBytes: ['bytes in a request', 'bytes em uma requisição'],
  bodyValues: ['values in a request', 'valores em uma requisição'],
  nesting: ['levels of nesting', 'níveis de aninhamento'],
  batchCalls: ['calls in a batch', 'chamadas em um lote'],
  resultBytes: ['bytes in a result', 'bytes em um resultado'],
} as const;

export const tooLarge = (limit: keyof typeof SIZES): HttpError =>
  failure(
    'too-large',
    `The limit is ${HTTP_LIMITS[limit]} ${SIZES[limit][0]} (${limit}). Divide the work, or use run=local.`,
    `O limite é de ${HTTP_LIMITS[limit]} ${SIZES[limit][1]} (${limit}). Divida o trabalho ou use run=local.`,
  );

const WAYS_OUT = {
  request: ['Send it as a job, to /v1/jobs.', 'Envie-o como tarefa, para /v1/jobs.'],
  whole: ['It cannot be divided: use run=local.', 'Ele não pode ser dividido: use run=local.'],
} as const;

export function tooLong(cost: number, kind: keyof typeof WAYS_OUT): HttpError {
  const [en, pt] = WAYS_OUT[kind];
  const [asked, allowed] = [seconds(cost), seconds(HTTP_LIMITS.requestCost)];
  return failure(
    'too-long',
    `This would compute for about ${asked} s, and the limit is ${allowed} s (requestCost). ${en}`,
    `Este cálculo levaria cerca de ${asked} s, e o limite é de ${allowed} s (requestCost). ${pt}`,
  );
}

export const notJson = (): HttpError =>
  failure(
    'bad-request',
    'The body is not JSON in UTF-8. A call looks like {"args": [90, 30, 100, 10, 1e7]}.',
    'O corpo não é JSON em UTF-8. Uma chamada tem a forma {"args": [90, 30, 100, 10, 1e7]}.',
  );

export const badEncoding = (): HttpError =>
  failure(
    'bad-request',
    'The body could not be unpacked. Send it plain, or as gzip with "Content-Encoding: gzip".',
    'Não foi possível descompactar o corpo. Envie-o puro, ou em gzip com "Content-Encoding: gzip".',
  );

export const badShape = (field: string, shape: string): HttpError =>
  failure(
    'bad-request',
    `${field ? `"${field}" is missing or of the wrong type. ` : ''}The form is ${shape}.`,
    `${field ? `"${field}" falta ou tem o tipo errado. ` : ''}A forma é ${shape}.`,
  );

export const badRange = (pieces: number): HttpError =>
  failure(
    'bad-request',
    `This call has ${pieces} pieces, and needs 0 ≤ from < to ≤ ${pieces}.`,
    `Esta chamada tem ${pieces} partes e exige 0 ≤ from < to ≤ ${pieces}.`,
  );

export const unauthorized = (): HttpError =>
  failure(
    'unauthorized',
    'The API key is missing or wrong. Send it as "Authorization: Bearer <key>", or enter it in the settings of the pane.',
    'A chave de API falta ou está errada. Envie-a como "Authorization: Bearer <chave>" ou digite-a nas configurações do painel.',
  );

export const closed = (): HttpError =>
  failure(
    'closed',
    'This deployment has no API key, so it does not compute. Its owner sets one with "npx wrangler secret put ESTAI_KEYS".',
    'Esta instalação não tem chave de API e por isso não calcula. O responsável define uma com "npx wrangler secret put ESTAI_KEYS".',
  );

export const foreignOrigin = (): HttpError =>
  failure(
    'foreign-origin',
    'Pages of this origin may not call this Worker. Its owner can list the origin in ESTAI_ORIGINS.',
    'Páginas desta origem não podem chamar este Worker. O responsável pode incluir a origem em ESTAI_ORIGINS.',
  );

export const noRoute = (): HttpError =>
  failure(
    'not-found',
    'There is nothing at this address. /v1/openapi.json lists the routes.',
    'Não há nada neste endereço. /v1/openapi.json lista as rotas.',
  );

export const wrongMethod = (allowed: string): HttpError =>
  failure('wrong-method', `This address takes ${allowed}.`, `Este endereço aceita ${allowed}.`);

export const noJob = (): HttpError =>
  failure(
    'not-found',
    'There is no such job. It may have expired, or another key may have started it.',
    'Esta tarefa não existe. Ela pode ter expirado ou ter sido iniciada com outra chave.',
  );

export const stillRunning = (): HttpError =>
  failure('no-result', 'The job is still running.', 'A tarefa ainda está em andamento.');

export const wasCancelled = (): HttpError =>
  failure(
    'no-result',
    'The job was cancelled. Submit it again to start it.',
    'A tarefa foi cancelada. Envie-a de novo para iniciá-la.',
  );

export const otherVersion = (version: string): HttpError =>
  failure(
    'other-version',
    `This Worker now runs version ${version}, and cannot continue the work of another. Submit the call as a job.`,
    `Este Worker agora executa a versão ${version} e não continua o trabalho de outra. Envie a chamada como tarefa.`,
  );

export const deferred = (): HttpError =>
  failure(
    'deferred',
    'The batch was full, so this call was not run. Send it again.',
    'O lote estava cheio, e esta chamada não foi executada. Envie-a de novo.',
  );

export const rateLimited = (wait: number): HttpError =>
  failure(
    'rate-limited',
    `Too many requests. Try again in ${wait} s, and send calls together to /v1/batch.`,
    `Requisições demais. Tente de novo em ${wait} s e envie as chamadas juntas para /v1/batch.`,
  );

export const internal = (): HttpError =>
  failure(
    'internal',
    'The Worker failed, through no fault of the input. Try again, or use run=local.',
    'O Worker falhou, sem culpa dos dados. Tente de novo ou use run=local.',
  );
