import * as z from 'zod';
import { describeCommonOptions, VERSION, type FieldDescription, type FunctionDescription } from '../functions/index.ts';
import { HTTP_ERRORS, ROUTES } from './protocol.ts';
import { FORMS } from './requests.ts';

const ref = (name: string): object => ({ $ref: `#/components/schemas/${name}` });
const list = (items: object): object => ({ type: 'array', items });
const json = (schema: object, example?: object): object => ({ 'application/json': { schema, example } });
const record = (properties: Record<string, object>, optional: string[] = []): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((key) => !optional.includes(key)),
});

const [TEXT, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const RESULT_CELL = { type: ['number', 'string'] };

const SCHEMAS = {
  Cell: { type: ['number', 'string', 'boolean', 'null'] },
  Range: { description: 'Rows of cells. A flat list is one row.', anyOf: [list(list(ref('Cell'))), list(ref('Cell'))] },
  Place: record({ argument: INTEGER, row: INTEGER, column: INTEGER }, ['row', 'column']),
  Error: record({ code: TEXT, message: TEXT, place: ref('Place') }, ['place']),
  Failure: record({ error: ref('Error') }),
  Answer: record({
    value: { anyOf: [RESULT_CELL, list(list(RESULT_CELL))] },
    messages: list(record({ level: { enum: ['warning', 'note'] }, message: TEXT, place: ref('Place') }, ['place'])),
  }),
  Results: record({ results: list({ oneOf: [ref('Answer'), ref('Failure')] }) }),
  States: record({ states: list({}) }),
  Job: record(
    {
      id: TEXT,
      status: { enum: ['running', 'done', 'failed', 'cancelled'] },
      progress: { type: 'number', minimum: 0, maximum: 1 },
      expires: { type: 'string', format: 'date-time' },
      error: ref('Error'),
    },
    ['error'],
  ),
  Service: record({
    name: TEXT,
    access: { enum: ['open', 'key', 'closed'] },
    authorized: { type: 'boolean' },
    limits: { type: 'object', additionalProperties: { type: 'number' } },
  }),
  Functions: record({ functions: list({ type: 'object' }) }),
  Versioned: record({ version: TEXT }),
};

const answers = (name: keyof typeof SCHEMAS, description: string): object => ({
  description,
  content: json({ allOf: [ref(name), ref('Versioned')] }),
});

const FAILURE = answers('Failure', `A function's error, or one of: ${Object.keys(HTTP_ERRORS).join(', ')}.`);

function operation(operationId: string, summary: string, answer: keyof typeof SCHEMAS, body?: object): object {
  return {
    operationId,
    summary,
    requestBody: body && { required: true, content: body },
    responses: {
      ...(operationId === 'submitJob' && { 202: answers(answer, 'Started.') }),
      200: answers(answer, 'Success.'),
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

function describe({ help, unit, choices, default: fallback }: FieldDescription): string {
  return [
    help.en,
    unit && `A bare number is in ${unit}.`,
    choices && `One of: ${choices.map(({ en }) => en).join(', ')}.`,
    fallback && `Default: ${fallback.en}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function functionPath({ name, help, parameters, options, example }: FunctionDescription): [string, object] {
  const args = {
    type: 'array',
    prefixItems: parameters.map((field) => ({
      title: field.name.en,
      description: describe(field),
      anyOf: field.range ? [ref('Range'), ref('Cell')] : [ref('Cell')],
    })),
    minItems: parameters.findLastIndex(({ required }) => required) + 1,
    maxItems: parameters.length,
  };
  const keys = [...options, ...describeCommonOptions()].map((field) => `- \`${field.name.en}\`: ${describe(field)}`);
  const post = operation(name, help.en, 'Answer', json(record({ args }), { args: example }));
  return [`${ROUTES.functions}/${name}`, { post: { ...post, description: `Options:\n\n${keys.join('\n')}` } }];
}

const bodyOf = (schema: z.ZodType): object => json(z.toJSONSchema(schema, { io: 'input' }));

export function openApi(functions: FunctionDescription[]): object {
  const parameters = [{ name: 'id', in: 'path', required: true, schema: TEXT }];
  const batch = z.object({ calls: z.array(FORMS.call.schema) });
  const withNoKey = (get: object): object => ({ get: { ...get, security: [] } });
  return {
    openapi: '3.1.0',
    info: { title: 'Estai', version: VERSION, description: 'Structural analysis: cells in, cells out.' },
    security: [{ key: [] }],
    paths: {
      [ROUTES.service]: withNoKey(operation('describeService', 'The version, access and limits.', 'Service')),
      [ROUTES.functions]: withNoKey(operation('listFunctions', 'Every function, in both languages.', 'Functions')),
      ...Object.fromEntries(functions.map(functionPath)),
      [ROUTES.batch]: { post: operation('runBatch', 'Many calls. A bad one fails alone.', 'Results', bodyOf(batch)) },
      [ROUTES.pieces]: {
        post: operation('runPieces', 'Some of the pieces of one call.', 'States', bodyOf(FORMS.pieces.schema)),
      },
      [ROUTES.jobs]: {
        post: operation(
          'submitJob',
          'Starts a long call, unless it is there already.',
          'Job',
          bodyOf(FORMS.call.schema),
        ),
      },
      [`${ROUTES.jobs}/{id}`]: {
        parameters,
        get: operation('watchJob', "A job's status and progress.", 'Job'),
        delete: operation('cancelJob', 'Stops a job.', 'Job'),
      },
      [`${ROUTES.jobs}/{id}/result`]: { parameters, get: operation('fetchResult', "A job's answer.", 'Answer') },
    },
    components: {
      schemas: SCHEMAS,
      responses: { Failure: FAILURE },
      securitySchemes: { key: { type: 'http', scheme: 'bearer' } },
    },
  };
}
