"use server";

import { action } from "@/app/_server/action";
import { createApiKey } from "@/lib/api/keys/create-api-key";
import { revokeApiKey } from "@/lib/api/keys/revoke-api-key";

export const createApiKeyAction = action(createApiKey);
export const revokeApiKeyAction = action(revokeApiKey);
