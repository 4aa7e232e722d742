import { isAPIError } from "better-auth/api";
import { findUserByEmail } from "@/db/queries/people";
import { parseInput } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { getAuth } from "./auth";
import { signInSchema } from "./person";

/** Gives the Set-Cookie headers of the new sign-in. */
export async function signIn(input: unknown, headers: Headers): Promise<string[]> {
  const body = parseInput(signInSchema, input);
  const refusal = new Refusal("invalid", "The email address or the password is wrong.");
  try {
    const answer = await (await getAuth()).api.signInEmail({ body, headers, returnHeaders: true });
    if (!(await findUserByEmail(body.email))?.active) throw refusal;
    return answer.headers.getSetCookie();
  } catch (error) {
    throw isAPIError(error) && error.statusCode < 500 ? refusal : error;
  }
}

export async function signOut(headers: Headers): Promise<string[]> {
  const answer = await (await getAuth()).api.signOut({ headers, returnHeaders: true });
  return answer.headers.getSetCookie();
}
