import { operation } from "@/lib/core/operation";
import type { ImportPreview } from "./plan-import";
import { runPlan, uploadSchema } from "./run-plan";

/** Says, row by row, what importing a file would do. It changes nothing. */
export const previewImport = operation({
  needs: "administer",
  input: uploadSchema,
  run: async (actor, upload): Promise<ImportPreview> => (await runPlan(actor, upload, "rows")).preview,
});
