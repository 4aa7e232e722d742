import { z } from "zod";
import { transaction } from "@/db/connection";
import { describeField } from "@/lib/catalog/describe-field";
import { loadDraft } from "@/lib/catalog/draft";
import { saveEntity } from "@/lib/catalog/save-entity";
import { storedEntity } from "@/lib/catalog/stored-entity";
import { operation } from "@/lib/core/operation";
import { fieldRefusal, isRefusal, Refusal } from "@/lib/core/refusal";
import { type Rule, ruleSchema } from "@/lib/engine/schema/rule";
import type { Actor } from "@/lib/people/actor";
import { ensureDefaultTemplate } from "./default-template";
import { ownerKeySchema } from "./rule-address";
import { type OwnerRecord, ruleKeySchema, storedRule } from "./stored-rule";

/** Saves an owner with other rules. Field errors become paths inside the rule at `index`. */
async function saveRules(
  actor: Actor,
  { kind, key, stamp, data }: OwnerRecord,
  rules: Rule[],
  index?: number,
): Promise<void> {
  try {
    await saveEntity(actor, { kind, key, stamp, data: { ...data, rules } });
  } catch (error) {
    if (!isRefusal(error) || error.kind !== "invalid") throw error;
    const prefix = `rules.${index}.`;
    const faults = Object.entries(error.fields);
    const own = faults.filter(([path]) => path.startsWith(prefix));
    const message = faults.map(([path, text]) =>
      path.startsWith(prefix) ? text : `First mend "${data.name}". ${describeField(path)}: ${text}`,
    );
    const fields = Object.fromEntries(own.map(([path, text]) => [path.slice(prefix.length), text]));
    throw new Refusal("invalid", message.join(" ") || error.message, fields);
  }
}

export const deleteRule = operation({
  needs: "administer",
  input: ruleKeySchema,
  run: (actor, saved): Promise<void> =>
    transaction(async () => {
      const { owner, index } = storedRule(await loadDraft(), saved);
      await saveRules(actor, owner, owner.data.rules.toSpliced(index, 1));
    }),
});

/** Adds a rule to a template or a product, or with `saved` changes one, which may move it to another owner. */
export const saveRule = operation({
  needs: "administer",
  input: z.object({ owner: ownerKeySchema, rule: ruleSchema, saved: ruleKeySchema.optional() }),
  run: (actor, { owner: { kind, key }, rule, saved }): Promise<void> =>
    transaction(async () => {
      if (kind === "template") await ensureDefaultTemplate(actor, {});
      const stays = saved?.kind === kind && saved.key === key;
      if (saved && !stays) await deleteRule(actor, saved);
      const draft = await loadDraft();
      const owner = storedEntity(draft, kind, key);
      const { rules } = owner.data;
      const index = stays ? storedRule(draft, saved).index : rules.length;
      if (rules[index]?.name !== rule.name && rules.some((other) => other.name === rule.name))
        throw fieldRefusal("name", `"${owner.data.name}" already has a rule of this name.`);
      await saveRules(actor, owner, rules.toSpliced(index, 1, rule), index);
    }),
});
