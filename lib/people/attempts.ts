import { transaction } from "@/db/connection";
import { attemptsOnEither, deleteAttemptsUpTo, insertAttempt } from "@/db/queries/credentials";
import { newId } from "@/lib/core/ids";
import { Refusal } from "@/lib/core/refusal";

/** The limit for one place is the lowest, so that a stranger's guesses do not lock the owner out as well. */
export const SIGN_IN_LIMITS = { minutes: 15, perAccountAndAddress: 10, perAccount: 50, perAddress: 100 };

const WINDOW_MS = SIGN_IN_LIMITS.minutes * 60_000;

/** Counts a try before its password is checked, so that tries sent together cannot all slip under the limit. */
export function countAttempt(email: string, address: string): Promise<void> {
  return transaction(async () => {
    const now = Date.now();
    await deleteAttemptsUpTo(new Date(now - WINDOW_MS).toISOString());
    const recent = await attemptsOnEither(email, address);
    const onAccount = recent.filter((attempt) => attempt.email === email);
    const blocking = [
      onAccount.filter((attempt) => attempt.address === address).at(-SIGN_IN_LIMITS.perAccountAndAddress),
      onAccount.at(-SIGN_IN_LIMITS.perAccount),
      recent.filter((attempt) => attempt.address === address).at(-SIGN_IN_LIMITS.perAddress),
    ].flatMap((attempt) => (attempt ? [Date.parse(attempt.at)] : []));
    if (blocking.length > 0) {
      const minutes = Math.ceil((Math.max(...blocking) + WINDOW_MS - now) / 60_000);
      throw new Refusal(
        "tooMany",
        `Too many wrong passwords. Try again in ${minutes} minute${minutes === 1 ? "" : "s"}, or ask an admin for a reset link.`,
      );
    }
    await insertAttempt({ id: newId(), email, address, at: new Date(now).toISOString() });
  });
}
