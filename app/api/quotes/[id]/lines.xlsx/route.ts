import { inPlainWords } from "@/app/_server/in-plain-words";
import { fileResponse, route } from "@/app/_server/route";
import { exportLines } from "@/lib/documents/export-lines";

export const GET = inPlainWords(
  route(async (actor, { input: { id = "" } }) => fileResponse(await exportLines(actor, { id }))),
);
