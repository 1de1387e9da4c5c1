import type { Injector } from '@univerjs/core';
import type { Calculator } from '../runtime/types.ts';
import { keepFormatsOutOfCells } from './conditional-formats.ts';
import { registerFunctions, type ErrorMessages } from './functions.ts';
import { readSpillReferences } from './spill-reference.ts';

/** Univer starts its formula engine with the first workbook, and computes a turn later: call this in between. */
export function prepareEngine(injector: Injector, calculator: Calculator): ErrorMessages {
  keepFormatsOutOfCells();
  readSpillReferences(injector);
  return registerFunctions(injector, calculator);
}
