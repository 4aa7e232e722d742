import { LINK_HOURS } from "@/lib/people/password-link";
import { resetPasswordFromConsole } from "@/lib/people/reset-password";
import { withDatabase } from "../with-database";

export async function resetPassword(email: string): Promise<void> {
  const link = await withDatabase(() => resetPasswordFromConsole(email));
  console.log(`${link.email} can choose a password at this link, once, in the next ${LINK_HOURS[link.kind]} hours:`);
  console.log(link.url);
}
