import { readJson } from "@/app/_server/read-json";
import { route } from "@/app/_server/route";
import { parseInput } from "@/lib/core/operation";
import { previewEmail } from "@/lib/mail/preview-email";

export const POST = route(async (actor, { request }) =>
  previewEmail(actor, parseInput(previewEmail.input, await readJson(request))),
);
