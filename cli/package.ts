/** What `import … from 'estai'` gives. These names are public, and do not change. */
export {
  describeCommonOptions,
  describeFunctions,
  EstaiError,
  evaluate,
  LIMITS,
  prepare,
  VERSION,
} from '../worker/functions/index.ts';
export type {
  Argument,
  Call,
  Cell,
  ErrorCode,
  FunctionDescription,
  Message,
  Outcome,
  Place,
  Range,
  Value,
} from '../worker/functions/index.ts';
