import { hasUsers } from "@/db/queries/people";

/** Throws when the database does not answer. */
export async function checkHealth(): Promise<{ ok: true }> {
  await hasUsers();
  return { ok: true };
}
