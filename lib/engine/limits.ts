/** The sizes past which the engine refuses its input, so that nothing typed can hang it. */
export const LIMITS = {
  linesPerCart: 50_000,
  bundleDepth: 8,
  segmentsPerLine: 120,
  taxesPerCart: 20,
  tiersPerPrice: 500,
  integerDigits: 15,
  fractionDigits: 12,
  earliestDate: "1900-01-01",
  latestDate: "2299-12-31",
  termYears: 100,
  nameLength: 200,
  textLength: 10_000,
  formulaLength: 4_000,
  formulaDepth: 64,
  formulaOperators: 1_000,
  computedInputDepth: 16,
  formulaTextLength: 50_000,
  /** A formula's numbers stay below 10 to this power. */
  formulaMagnitude: 100,
} as const;
