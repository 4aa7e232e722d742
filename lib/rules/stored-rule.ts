import { z } from "zod";
import type { Draft } from "@/lib/catalog/draft";
import type { EntityRecord } from "@/lib/catalog/entities";
import { storedEntity } from "@/lib/catalog/stored-entity";
import { Refusal } from "@/lib/core/refusal";
import { sha256 } from "@/lib/core/sha256";
import type { Rule } from "@/lib/engine/schema/rule";
import { indexOfRule, ruleAddressSchema } from "./rule-address";

/** A rule as an editor read it. Without `stamp`, whatever has been saved since is overwritten. */
export const ruleKeySchema = ruleAddressSchema.extend({ stamp: z.string().optional() });
export type RuleKey = z.output<typeof ruleKeySchema>;

export type OwnerRecord = EntityRecord<"template" | "product">;

/** Of the rule alone, so that two admins can edit different rules of one template at once. */
export function stampOf(rule: Rule): string {
  return sha256(JSON.stringify(rule));
}

export function storedRule(
  draft: Draft,
  { kind, key, name, nth, stamp }: RuleKey,
): { owner: OwnerRecord; rule: Rule; index: number } {
  const owner = storedEntity(draft, kind, key);
  const index = indexOfRule(owner.data.rules, { name, nth }) ?? -1;
  const rule = owner.data.rules[index];
  if (!rule)
    throw new Refusal("notFound", `"${owner.data.name}" has no rule "${name}". It may have been renamed or deleted.`);
  if (stamp !== undefined && stamp !== stampOf(rule))
    throw new Refusal("conflict", "This rule was changed after you opened it, so your change was not made.");
  return { owner, rule, index };
}
