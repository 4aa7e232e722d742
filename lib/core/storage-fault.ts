const MESSAGES = {
  full: "The server's disk is full or cannot be written, so this was not saved. Try again once there is room.",
  lost: "The database cannot be reached. Everything saved before is safe. Try again in a moment.",
  busy: "The database is busy with other work, so this was not saved. Try again.",
};

/** The database failed for a reason that is nobody's input, and that may pass. The message is meant for the user. */
export class StorageFault extends Error {
  constructor(kind: keyof typeof MESSAGES, cause: unknown) {
    super(MESSAGES[kind], { cause });
    this.name = "StorageFault";
  }
}

/** Looks through the errors that the query builder wraps around it. By name, for the same reason as `isRefusal`. */
export function storageFaultIn(error: unknown): StorageFault | undefined {
  if (!(error instanceof Error)) return undefined;
  return error.name === "StorageFault" ? error : storageFaultIn(error.cause);
}
