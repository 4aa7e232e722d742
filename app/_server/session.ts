import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { isRefusal, Refusal } from "@/lib/core/refusal";
import { type Actor, can, type Permission } from "@/lib/people/actor";
import { actorOfRequest } from "@/lib/people/auth";
import { isFirstRun } from "@/lib/people/first-run";

export const currentActor = cache(async (): Promise<Actor | undefined> => actorOfRequest(await headers()));

/** For actions and routes. */
export async function requireActor(): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) throw new Refusal("unauthenticated", "You have been signed out. Sign in again to go on.");
  return actor;
}

/** For pages. Each page calls it itself, because a layout does not run again on every navigation. */
export async function pageActor(needs?: Permission): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) {
    if (await isFirstRun()) redirect("/setup");
    const path = (await headers()).get("x-quotewright-path") ?? "/";
    redirect(path === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(path)}`);
  }
  if (needs && !can(actor, needs)) notFound();
  return actor;
}

/** Shows the not-found page when an operation refuses to give a page its record. */
export async function orNotFound<Value>(loading: Promise<Value>): Promise<Value> {
  try {
    return await loading;
  } catch (error) {
    if (isRefusal(error) && ["notFound", "forbidden", "invalid"].includes(error.kind)) notFound();
    throw error;
  }
}
