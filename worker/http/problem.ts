import { EstaiError, type ErrorCode, type Place, type Text } from '../functions/index.ts';
import type { AppContext } from './env.ts';
import { logFault } from './log.ts';
import { HTTP_ERRORS, type WireError } from './protocol.ts';
import { internal, HttpError } from './errors.ts';

/** Any error, as plain data that a job can keep until someone asks in one language or the other. */
export interface Problem {
  status: number;
  code: string;
  text: Text;
  place?: Place;
}

const STATUS_OF_FUNCTION_ERRORS: Partial<Record<ErrorCode, number>> = { 'unknown-function': 404, 'too-large': 413 };

/** Whether the same call would meet the same error again. */
export const isFinal = (error: unknown): boolean => error instanceof EstaiError || error instanceof HttpError;

export function problemOf(error: unknown): Problem {
  if (error instanceof HttpError) return { status: HTTP_ERRORS[error.code], code: error.code, text: error.text };
  if (error instanceof EstaiError) {
    // A function's message is in the language of its model, whoever asks.
    const { code, message, place } = error;
    return { status: STATUS_OF_FUNCTION_ERRORS[code] ?? 422, code, text: { en: message, pt: message }, place };
  }
  logFault(error);
  return problemOf(internal());
}

export function wireError({ code, text, place }: Problem, c: AppContext): WireError {
  // Browsers name the user's first choice first.
  const portuguese = /^pt\b/i.test(c.req.header('Accept-Language') ?? '');
  return { code, message: portuguese ? text.pt : text.en, place: place && { ...place } };
}
