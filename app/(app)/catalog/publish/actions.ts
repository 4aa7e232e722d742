"use server";

import { action } from "@/app/_server/action";
import { publishDraft } from "@/lib/publishing/publish-draft";

export const publishDraftAction = action(publishDraft);
