import { parseSetCookieHeader } from "better-auth/cookies";
import { cookies } from "next/headers";

/** Passes the sign-in library's cookies on from a server action, which cannot set headers itself. */
export async function storeCookies(setCookieHeaders: string[]): Promise<void> {
  const jar = await cookies();
  for (const [name, cookie] of setCookieHeaders.flatMap((header) => [...parseSetCookieHeader(header)])) {
    jar.set(name, decodeURIComponent(cookie.value), {
      httpOnly: true,
      sameSite: "lax",
      path: "/",
      secure: cookie.secure,
      maxAge: cookie["max-age"],
    });
  }
}
