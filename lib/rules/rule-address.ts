import { z } from "zod";
import type { Rule } from "@/lib/engine/schema/rule";

export const ownerKeySchema = z.object({ kind: z.enum(["template", "product"]), key: z.string() });
/** The template or product that a rule belongs to. */
export type OwnerKey = z.output<typeof ownerKeySchema>;

export interface RuleRow {
  owner: OwnerKey & { label: string };
  rule: Rule;
}

export const RULES_HREF = "/catalog/rules";
export const NEW_RULE_HREF = `${RULES_HREF}/edit`;

export function ruleHref({ kind, key }: OwnerKey, name: string, as: "name" | "copy" = "name"): string {
  return `${NEW_RULE_HREF}?${new URLSearchParams({ kind, key, [as]: name })}`;
}
