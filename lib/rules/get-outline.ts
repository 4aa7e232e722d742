import { z } from "zod";
import { loadDraft } from "@/lib/catalog/draft";
import { operation } from "@/lib/core/operation";
import { type Outline, outlineOf } from "./outline";

export const getOutline = operation({
  needs: "administer",
  input: z.object({}),
  run: async (): Promise<Outline> => outlineOf((await loadDraft()).catalog),
});
