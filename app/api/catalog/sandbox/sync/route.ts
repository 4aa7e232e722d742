import { readJson } from "@/app/_server/read-json";
import { route } from "@/app/_server/route";
import { syncSandbox } from "@/lib/quotes/sandbox";

export const POST = route(async (actor, { request }) => syncSandbox(actor, await readJson(request)));
