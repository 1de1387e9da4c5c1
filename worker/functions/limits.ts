/** Set well above real use. Each is checked before the memory that it guards is taken. */
export const LIMITS = {
  /** In all the arguments of one call. */
  inputCells: 1_000_000,
  /** Characters in one cell. */
  textLength: 32_767,
  /** Excel hangs on much more. */
  resultCells: 500_000,
  /** Data rows in one model. */
  modelRows: 50_000,
  loadCases: 2_000,
  guys: 2_000,
  /** Heights of a shaft where something starts, ends or is attached. */
  shaftLevels: 3_000,
  /** The parts of a tower that the wind loads, times its directions. */
  windLoads: 100_000,
  /** Of one structure. */
  freedoms: 120_000,
  /** Of one history. */
  steps: 5_000_000,
  /** The estimated CPU time of one call, in ms. */
  work: 7_200_000,
  /** Of an .xlsx, once unpacked. */
  workbookBytes: 128 * 2 ** 20,
  /** Of its sheets and the other parts that are read, once unpacked. */
  workbookXml: 32 * 2 ** 20,
  workbookParts: 20_000,
} as const;

export const VERSION = '0.1.0';
