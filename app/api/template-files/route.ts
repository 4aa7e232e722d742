import { readUpload, route } from "@/app/_server/route";
import { TEMPLATE_FILE_LIMITS } from "@/lib/documents/media-types";
import { uploadTemplateFile } from "@/lib/documents/templates/template-files";

export const POST = route(async (actor, { request }) => {
  const { name, content, fields } = await readUpload(request, TEMPLATE_FILE_LIMITS.megabytes);
  return uploadTemplateFile(actor, { name, content, replaces: fields.replaces });
});
