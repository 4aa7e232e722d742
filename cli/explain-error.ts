import { isRefusal } from "@/lib/core/refusal";
import { storageFaultIn } from "@/lib/core/storage-fault";

/** Words what the person at the console can put right. Anything else is a bug, and deserves its stack. */
export function explainError(error: unknown): string | undefined {
  if (isRefusal(error)) return error.message;
  const fault = storageFaultIn(error);
  const cause = fault?.cause ?? error;
  if (!(cause instanceof Error)) return undefined;
  const { code, syscall, message } = cause as NodeJS.ErrnoException;
  if (message.startsWith("Could not locate the bindings file")) {
    return "npm did not build the SQLite driver. Run: npm install-scripts approve better-sqlite3 && npm rebuild better-sqlite3";
  }
  if (fault || cause.name === "SqliteError" || "severity" in cause) {
    return `The database cannot be used: ${message || code}. Check DATABASE_URL, or QUOTEWRIGHT_DATA and its disk.`;
  }
  return syscall ? `A file or folder cannot be used: ${message}` : undefined;
}
