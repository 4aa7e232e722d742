import { z } from "zod";
import { latestVersionKey } from "@/db/queries/catalog-versions";
import { renamesBetween } from "@/db/queries/renames";
import { describeField } from "@/lib/catalog/describe-field";
import { type Draft, draftRenames, loadDraft, recordsOf } from "@/lib/catalog/draft";
import type { KindedEntity } from "@/lib/catalog/entities";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { runInWorker } from "@/lib/core/worker";
import { isAvailable } from "@/lib/engine";
import type { Cart } from "@/lib/engine/schema/cart";
import { attributeSchema } from "@/lib/engine/schema/layout";
import { groupSchema } from "@/lib/engine/schema/product";
import { readShape } from "@/lib/engine/schema/read-shape";
import { type Rule, ruleSchema } from "@/lib/engine/schema/rule";
import { followRenames } from "@/lib/publishing/follow-renames";
import { cartOfQuote } from "@/lib/quotes/price-quote";
import { type Quote, quoteToRead } from "@/lib/quotes/quote-access";
import { DEFAULT_TEMPLATE } from "./outline";
import { indexOfRule, type OwnerKey, ownerKeySchema, ruleAddressSchema } from "./rule-address";
import { type OwnerEntity, runTrial, type TrialOutcome } from "./run-trial";
import { codesOn, entitiesForTrial } from "./trial-catalog";

/** Items that are too unfinished to read are left out. */
const soundItems = <Item>(schema: z.ZodType<Item>): z.ZodType<Item[], unknown[]> =>
  z.array(z.unknown()).transform((items) => items.flatMap((item) => schema.safeParse(item).data ?? []));

const trialSchema = z.object({
  owner: ownerKeySchema,
  rule: z.record(z.string(), z.unknown()),
  /** The saved rule that this one stands in for. */
  replaces: ruleAddressSchema.pick({ name: true, nth: true }).optional(),
  /** The owner's form, where that is being edited too, with the rules before and after this one. */
  unsaved: z
    .object({
      layout: z.string().optional(),
      attributes: soundItems(attributeSchema),
      groups: soundItems(groupSchema),
      before: soundItems(ruleSchema),
      after: soundItems(ruleSchema),
    })
    .optional(),
});
export type Trial = z.input<typeof trialSchema>;

/** Up to this size a trial takes less time than starting a thread for it. */
const MOST_LINES_IN_PLACE = 200;

/** The rule as it can be tried: in force, and with stand-ins for what has no bearing on whether it fires. */
function readRule(typed: Record<string, unknown>): { rule: Rule; tried: Rule } {
  const { value: rule, problems } = readShape(ruleSchema, { name: "This rule", ...typed });
  const [fault] = problems;
  if (!rule || fault) throw new Refusal("invalid", `${describeField(fault?.path ?? "")}: ${fault?.text}`);
  const { effectiveDate: _from, expirationDate: _until, acl: _acl, ...always } = rule;
  const actionParams = { ...rule.actionParams, approver: undefined, approvers: "approver@example.com" };
  const triggerParams = { ...rule.triggerParams, priceBook: undefined };
  return { rule, tried: { ...always, active: true, actionParams, triggerParams } };
}

function savedOwner(draft: Draft, { kind, key }: OwnerKey): OwnerEntity {
  const saved = recordsOf(draft, kind).get(key)?.data;
  if (saved) return saved;
  if (kind === "template") return { ...DEFAULT_TEMPLATE, name: key || "New template" };
  throw new Refusal("invalid", "A product's rule can be tried once the product is saved and on a quote.");
}

function withRule(owner: OwnerEntity, rule: Rule, { replaces, unsaved }: z.output<typeof trialSchema>): OwnerEntity {
  const index = (replaces && indexOfRule(owner.rules, replaces)) ?? owner.rules.length;
  const { before, after, ...form } = unsaved ?? {
    before: owner.rules.slice(0, index),
    after: owner.rules.slice(index + 1),
  };
  // The engine finds the rule on trial by its name.
  const apart = (other: Rule): Rule =>
    other.name === rule.name ? { ...other, name: `${other.name} (another)` } : other;
  const rules = [...before.map(apart), rule, ...after.map(apart)];
  return { ...owner, ...(unsaved && { layout: undefined }), ...form, rules };
}

async function cartInDraftNames(quote: Quote): Promise<Cart> {
  const published = await renamesBetween(quote.catalogVersion, (await latestVersionKey())?.number ?? 0);
  return followRenames(await cartOfQuote(quote), [...published, ...(await draftRenames())]);
}

function notesOn(rule: Rule, cart: Cart, template: string, ownTemplate: string): string[] {
  const book = rule.triggerParams?.priceBook ?? cart.priceBook;
  const viewer = { today: cart.today ?? "", roles: cart.roles ?? [] };
  return [
    template !== ownTemplate && `This quote uses the template ${ownTemplate}. It was tried as if it used ${template}.`,
    book !== cart.priceBook && `The rule is only for the price book ${book}, so it would not run on this quote.`,
    !isAvailable(rule, viewer) &&
      "The rule is not in force today for this quote's owner, so it would not run on this quote.",
    rule.triggerType === "action" && "It was tried as if its button had just been pressed.",
  ].filter((note) => note !== false);
}

/** Runs a rule, as it is being typed, on a quote priced by the draft. Nothing is stored. */
export const tryDraftRule = operation({
  needs: "administer",
  input: trialSchema.extend({ quoteId: z.string() }),
  async run(actor, trial): Promise<TrialOutcome> {
    const { kind, key } = trial.owner;
    const { rule, tried } = readRule(trial.rule);
    const draft = await loadDraft();
    const stored = await cartInDraftNames(await quoteToRead(actor, trial.quoteId));
    const data = withRule(savedOwner(draft, trial.owner), tried, trial);
    const [usual = DEFAULT_TEMPLATE.name] = recordsOf(draft, "template").keys();
    const ownTemplate = stored.template ?? usual;
    const template = kind === "template" ? data.name : ownTemplate;

    const entities = entitiesForTrial(draft, { kind, data } as KindedEntity, key, stored.lines);
    const job = { entities, rule: tried, cart: { ...stored, template } };
    const isLarge = codesOn(stored.lines).length > MOST_LINES_IN_PLACE;
    const outcome = isLarge ? await runInWorker<TrialOutcome>("trial", job) : runTrial(job);
    return { ...outcome, notes: [...notesOn(rule, stored, template, ownTemplate), ...outcome.notes] };
  },
});
