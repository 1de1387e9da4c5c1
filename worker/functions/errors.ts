import { SolverError, type SolverFault } from '../solver/solver-error.ts';
import { inBoth, text, type Language, type Text } from './cells/text.ts';
import { LIMITS } from './limits.ts';

export type ErrorCode =
  | SolverFault
  | 'unknown-function'
  /** An option, table, column, key, choice or id that is not known. */
  | 'unknown-name'
  | 'missing'
  | 'bad-input'
  | 'bad-unit'
  /** It reads two ways. */
  | 'ambiguous'
  /** A cell holds #N/A or the like. */
  | 'error-cell'
  /** Outside what a standard's table, or the method, covers. */
  | 'out-of-range';

/** All count from 1. Rows and columns are those of the argument's own range. */
export interface Place {
  argument: number;
  row?: number;
  column?: number;
}

/** A place, with the words that name it in a message. */
export interface Where extends Place {
  label: Text;
}

export interface Message {
  /** A warning leaves the result valid but wants reading; a note states an assumption. */
  level: 'warning' | 'note';
  message: string;
  place?: Place;
}

/** The only error that `evaluate` throws. */
export class EstaiError extends Error {
  override readonly name = 'EstaiError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** An error before its language is known. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly reason: Text,
    /** Readers of cells leave it out, and whoever gave them the cell fills it in. */
    public where?: Where,
  ) {
    super(reason.en);
  }
}

export function refuse(code: ErrorCode, reason: Text, where?: Where): never {
  throw new Refusal(code, reason, where);
}

/** Gives a refusal its place, unless it has one. */
export function placed(error: unknown, where: () => Where): unknown {
  if (error instanceof Refusal) error.where ??= where();
  return error;
}

/** One cell of a range. `row` and `column` count from 0. */
export function cellOf({ argument, label }: Where, row: number, column?: number, name?: Text): Where {
  const [down, across] = [row + 1, column === undefined ? undefined : column + 1];
  const words = { en: ['row', 'column'], pt: ['linha', 'coluna'] };
  const say = (language: Language): string =>
    `${label[language]}, ${words[language][0]} ${down}` +
    (across ? `, ${words[language][1]} ${across}` : '') +
    (name ? ` (${name[language]})` : '');
  return { argument, row: down, column: across, label: inBoth(say) };
}

export function placeOf(where?: Where): Place | undefined {
  if (!where) return undefined;
  const { argument, row, column } = where;
  return { argument, ...(row && { row }), ...(column && { column }) };
}

export function sentence(said: Text, where: Where | undefined, language: Language): string {
  const whole = where ? `${where.label[language]}: ${said[language]}` : said[language];
  return where ? whole : whole.charAt(0).toUpperCase() + whole.slice(1);
}

const LIMIT_NAMES: Readonly<Record<keyof typeof LIMITS, Text>> = {
  inputCells: text('cells of input', 'células de entrada'),
  textLength: text('characters in a cell', 'caracteres em uma célula'),
  resultCells: text('cells of result', 'células de resultado'),
  modelRows: text('rows in a model', 'linhas em um modelo'),
  loadCases: text('load cases', 'casos de carga'),
  guys: text('guys', 'estais'),
  windLoads: text('wind loads', 'cargas de vento'),
  shaftLevels: text('levels on a shaft', 'níveis em um fuste'),
  freedoms: text('freedoms', 'graus de liberdade'),
  steps: text('time steps', 'passos de tempo'),
  work: text('ms of estimated work', 'ms de trabalho estimado'),
  workbookBytes: text('bytes of an unpacked workbook', 'bytes de uma pasta de trabalho descompactada'),
  workbookXml: text('bytes of sheets in a workbook', 'bytes de planilhas em uma pasta de trabalho'),
  workbookParts: text('parts of a workbook', 'partes de uma pasta de trabalho'),
};

/** Refuses a size past one of `LIMITS`. `advice` says how to ask for less. */
export function withinLimit(limit: keyof typeof LIMITS, size: number, advice?: Text, where?: Where): void {
  if (size <= LIMITS[limit]) return;
  const [name, count] = [LIMIT_NAMES[limit], Number.isFinite(size) ? Math.ceil(size) : '∞'];
  const reason = text(
    `${count} ${name.en} pass the limit of ${LIMITS[limit]}. ${advice?.en ?? ''}`.trim(),
    `${count} ${name.pt} passam do limite de ${LIMITS[limit]}. ${advice?.pt ?? ''}`.trim(),
  );
  refuse('too-large', reason, where);
}

/** For a solver's failure that the function did not put into better words. */
const SOLVER_FAULTS: Readonly<Record<SolverFault, Text>> = {
  'no-convergence': text('the solution did not converge', 'a solução não convergiu'),
  mechanism: text('something is free to move', 'algo está livre para se mover'),
  unstable: text('the equilibrium is unstable', 'o equilíbrio é instável'),
  'no-solution': text('these data have no solution', 'estes dados não têm solução'),
  'too-large': text('the problem is too large', 'o problema é grande demais'),
};

/** Anything that is neither a refusal nor a solver's failure is a bug, and passes through as it is. */
export function toPublicError(error: unknown, language: Language): unknown {
  if (error instanceof Refusal) {
    return new EstaiError(error.code, sentence(error.reason, error.where, language), placeOf(error.where));
  }
  if (!(error instanceof SolverError)) return error;
  const advice = text('Check the sizes and units of the input.', 'Confira as grandezas e unidades dos dados.');
  const said = `${sentence(SOLVER_FAULTS[error.fault], undefined, language)} (${error.reason}). ${advice[language]}`;
  return new EstaiError(error.fault, said);
}
