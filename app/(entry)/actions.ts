"use server";

import { parseSetCookieHeader } from "better-auth/cookies";
import { cookies, headers } from "next/headers";
import { publicAction } from "@/app/_server/action";
import { completeFirstRun } from "@/lib/people/first-run";
import { firstRunSchema } from "@/lib/people/person";
import { signIn, signOut } from "@/lib/people/sign-in";
import { loadSampleCompany } from "@/lib/sample/load-sample-company";

async function storeCookies(setCookieHeaders: string[]): Promise<void> {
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

export const signInAction = publicAction(async (input: unknown) => storeCookies(await signIn(input, await headers())));

export const signOutAction = publicAction(async () => storeCookies(await signOut(await headers())));

export const firstRunAction = publicAction(async (input: unknown) => {
  const admin = await completeFirstRun(input);
  if (firstRunSchema.parse(input).sample) await loadSampleCompany(admin);
  await storeCookies(await signIn(input, await headers()));
});
