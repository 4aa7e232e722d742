import { isAPIError } from "better-auth/api";
import { deleteAttemptsOn } from "@/db/queries/credentials";
import { parseInput } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { countAttempt } from "./attempts";
import { getAuth } from "./auth";
import { signInSchema } from "./person";

/** Gives the Set-Cookie headers of the new sign-in. */
export async function signIn(input: unknown, headers: Headers): Promise<string[]> {
  const body = parseInput(signInSchema, input);
  // The server sets this header on every request, over any that a client sent.
  const address = headers.get("x-quotewright-address") ?? "unknown";
  await countAttempt(body.email, address);
  try {
    const answer = await (await getAuth()).api.signInEmail({ body, headers, returnHeaders: true });
    await deleteAttemptsOn(body.email, address);
    return answer.headers.getSetCookie();
  } catch (error) {
    if (!isAPIError(error) || error.statusCode >= 500) throw error;
    throw new Refusal("invalid", "The email address or the password is wrong.");
  }
}

export async function signOut(headers: Headers): Promise<string[]> {
  const answer = await (await getAuth()).api.signOut({ headers, returnHeaders: true });
  return answer.headers.getSetCookie();
}
