"use server";

import { action } from "@/app/_server/action";
import { acceptPriceTest, pinPriceTest, removePriceTest } from "@/lib/publishing/price-tests";
import { publishDraft } from "@/lib/publishing/publish-draft";
import { restoreVersion } from "@/lib/publishing/versions";

export const publishDraftAction = action(publishDraft);
export const restoreVersionAction = action(restoreVersion);
export const pinPriceTestAction = action(pinPriceTest);
export const acceptPriceTestAction = action(acceptPriceTest);
export const removePriceTestAction = action(removePriceTest);
