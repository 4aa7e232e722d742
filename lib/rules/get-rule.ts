import { z } from "zod";
import { loadDraft, recordsOf } from "@/lib/catalog/draft";
import { operation } from "@/lib/core/operation";
import type { Rule } from "@/lib/engine/schema/rule";
import { DEFAULT_TEMPLATE } from "./outline";
import { type OwnerKey, ruleAddressSchema } from "./rule-address";
import { type RuleKey, stampOf, storedRule } from "./stored-rule";

/** What the rule editor starts from. */
export interface OpenedRule {
  owner: OwnerKey;
  /** Absent for a new rule and for a copy. */
  saved?: RuleKey;
  rule?: Rule;
}

/** Takes the editor's search parameters: an owner with `name` or `copy`, or nothing for a new rule. */
export const getRule = operation({
  needs: "administer",
  input: ruleAddressSchema.extend({ copy: z.string() }).partial(),
  async run(_actor, { kind, key, name, nth = 0, copy }): Promise<OpenedRule> {
    const draft = await loadDraft();
    const [usual = DEFAULT_TEMPLATE.name] = recordsOf(draft, "template").keys();
    const owner: OwnerKey = kind && key !== undefined ? { kind, key } : { kind: "template", key: usual };
    const wanted = name ?? copy;
    if (wanted === undefined) return { owner };
    const { rule } = storedRule(draft, { ...owner, name: wanted, nth });
    if (name === undefined) return { owner, rule: { ...rule, name: `${rule.name} (copy)` } };
    return { owner, rule, saved: { ...owner, name, nth, stamp: stampOf(rule) } };
  },
});
