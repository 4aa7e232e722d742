import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor } from "@/app/_server/session";
import { SignInForm } from "@/components/people/sign-in-form";
import { isFirstRun } from "@/lib/people/first-run";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<{ next?: string }>;
}): Promise<ReactNode> {
  if (await isFirstRun()) redirect("/setup");
  const { next } = await searchParams;
  // Only a path on this site: browsers read "//host" and "/\host" as another one.
  const destination = typeof next === "string" && /^\/(?!\/)[^\\\s]*$/.test(next) ? next : "/";
  if (await currentActor()) redirect(destination);
  return (
    <>
      <h1 className="font-semibold text-xl">Sign in</h1>
      <SignInForm destination={destination} />
    </>
  );
}
