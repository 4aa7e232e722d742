/** A formula that cannot be compiled. `start` and `end` count characters from 0. */
export class FormulaFault extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number = start + 1,
  ) {
    super(message);
  }
}

/** A formula that failed while it ran. */
export class FormulaFailure extends Error {}
