import { inPlainWords } from "@/app/_server/in-plain-words";
import { fileResponse, route } from "@/app/_server/route";
import { starterFile } from "@/lib/documents/templates/starter-file";

export const GET = inPlainWords(
  route(async (actor, { input }) =>
    fileResponse(await starterFile(actor, { format: input.format === "xlsx" ? "xlsx" : "docx" })),
  ),
);
