import { readJson } from "@/app/_server/read-json";
import { route } from "@/app/_server/route";
import { tryDraftRule } from "@/lib/rules/try-draft-rule";

export const POST = route(async (actor, { request }) => tryDraftRule(actor, await readJson(request)));
