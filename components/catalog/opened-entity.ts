"use client";

import { createContext, use } from "react";
import type { OpenedEntity } from "@/lib/catalog/get-entity";

export const OpenedEntityContext = createContext<OpenedEntity | undefined>(undefined);

/** The entity that the enclosing editor holds, as last saved; nothing outside an editor. */
export function useOpenedEntity(): OpenedEntity | undefined {
  return use(OpenedEntityContext);
}
