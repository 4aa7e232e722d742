// Text that already begins with apostrophes gets one more too, so that the importer can always take one off.
const LOOKS_LIKE_FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

/** An apostrophe keeps a spreadsheet from running a CSV cell as a formula. */
export function withFormulaGuard(text: string): string {
  return LOOKS_LIKE_FORMULA.test(text) ? `'${text}` : text;
}

export function withoutFormulaGuard(text: string): string {
  return text.startsWith("'") && LOOKS_LIKE_FORMULA.test(text) ? text.slice(1) : text;
}
