import { z } from "zod";
import { transaction } from "@/db/connection";
import {
  allTemplateFiles,
  deleteTemplateFileRow,
  type TemplateFile,
  upsertTemplateFile,
} from "@/db/queries/document-templates";
import { audit } from "@/lib/audit/audit";
import { loadDraft } from "@/lib/catalog/draft";
import { newId } from "@/lib/core/ids";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { runInWorker } from "@/lib/core/worker";
import { name } from "@/lib/engine/schema/scalars";
import { storeFile } from "@/lib/files/store-file";
import type { Inspection, Upload } from "../inspect-file";
import { storedFile } from "../make-files";
import { MEDIA_TYPES, type OutputFile } from "../media-types";
import { blankData } from "../variables/variable-list";
import { loadTemplates } from "./load-templates";

export type { TemplateFile };

async function templateFile(id: string): Promise<TemplateFile> {
  const file = (await allTemplateFiles()).find((other) => other.id === id);
  if (!file) throw new Refusal("notFound", "This template file has been deleted.");
  return file;
}

export const uploadTemplateFile = operation({
  needs: "administer",
  input: z.object({ name, content: z.instanceof(Buffer), replaces: name.optional() }),
  run: async (actor, { name, content, replaces }): Promise<TemplateFile> => {
    const upload: Upload = { name, content, variables: blankData((await loadDraft()).catalog) };
    const { format, findings } = await runInWorker<Inspection>("inspect-file", upload);
    return transaction(async () => {
      const id = replaces ? (await templateFile(replaces)).id : newId();
      const stored = await storeFile({ purpose: "template", name, mediaType: MEDIA_TYPES[format], content });
      const file = {
        id,
        fileId: stored.id,
        name,
        format,
        size: stored.size,
        findings,
        uploadedBy: actor.name,
        uploadedAt: stored.createdAt,
      };
      await upsertTemplateFile(file);
      await audit(actor, "templateFile.uploaded", { type: "company", id }, `Uploaded the template file “${name}”`);
      return file;
    });
  },
});

export const downloadTemplateFile = operation({
  needs: "administer",
  input: z.object({ id: name }),
  run: async (_actor, { id }): Promise<OutputFile> => storedFile((await templateFile(id)).fileId),
});

/** Its content stays stored, since a quote that was sent with it may still be signed. */
export const deleteTemplateFile = operation({
  needs: "administer",
  input: z.object({ id: name }),
  run: (actor, { id }): Promise<void> =>
    transaction(async () => {
      const { name } = await templateFile(id);
      const users = (await loadTemplates()).filter(({ data }) => data.sections.some(({ file }) => file === id));
      if (users.length > 0)
        throw new Refusal(
          "conflict",
          `“${name}” is a section of ${users.map(({ data }) => `“${data.name}”`).join(" and ")}. Remove it there first.`,
        );
      await deleteTemplateFileRow(id);
      await audit(actor, "templateFile.deleted", { type: "company", id }, `Deleted the template file “${name}”`);
    }),
});
