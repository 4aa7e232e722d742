import { z } from "zod";
import { describeField } from "@/lib/catalog/describe-field";
import { type Draft, loadDraft, recordsOf } from "@/lib/catalog/draft";
import { catalogOf, type Entity, type KindedEntity } from "@/lib/catalog/entities";
import { locateProblems, type PlacedProblem } from "@/lib/catalog/locate-problems";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import {
  type CompiledCatalog,
  compileCatalog,
  InputRefused,
  isAvailable,
  priceCart,
  type RuleTrial,
  tryRule,
} from "@/lib/engine";
import type { Cart } from "@/lib/engine/schema/cart";
import { attributeSchema } from "@/lib/engine/schema/layout";
import { groupSchema } from "@/lib/engine/schema/product";
import { readShape } from "@/lib/engine/schema/read-shape";
import { type Rule, ruleSchema } from "@/lib/engine/schema/rule";
import { cartOfQuote } from "@/lib/quotes/price-quote";
import { quoteToRead } from "@/lib/quotes/quote-access";
import { DEFAULT_TEMPLATE } from "./outline";
import { type OwnerKey, ownerKeySchema } from "./rule-address";
import { entitiesForTrial } from "./trial-catalog";

/** Items that are too unfinished to read are left out. */
const soundItems = <Item>(schema: z.ZodType<Item>): z.ZodType<Item[], unknown[]> =>
  z.array(z.unknown()).transform((items) => items.flatMap((item) => schema.safeParse(item).data ?? []));

const trialSchema = z.object({
  owner: ownerKeySchema,
  rule: z.record(z.string(), z.unknown()),
  /** The name of the saved rule that this one stands in for. */
  replaces: z.string().optional(),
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

export interface TrialOutcome {
  trials: RuleTrial[];
  /** How the trial differs from what would happen to this quote. */
  notes: string[];
  /** Where the rule changes the quote's total. */
  totals?: { currency: string; without: string; with: string };
}

type Owner = Entity<"template" | "product">;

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

function savedOwner(draft: Draft, { kind, key }: OwnerKey): Owner {
  const saved = recordsOf(draft, kind).get(key)?.data;
  if (saved) return saved;
  if (kind === "template") return { ...DEFAULT_TEMPLATE, name: key || "New template" };
  throw new Refusal("invalid", "A product's rule can be tried once the product is saved and on a quote.");
}

function withRule(owner: Owner, rule: Rule, { replaces, unsaved }: z.output<typeof trialSchema>): Owner {
  const found = owner.rules.findIndex(({ name }) => name === replaces);
  const index = found < 0 ? owner.rules.length : found;
  const { before, after, ...form } = unsaved ?? {
    before: owner.rules.slice(0, index),
    after: owner.rules.slice(index + 1),
  };
  const rules = [...before, rule, ...after].filter((other) => other === rule || other.name !== rule.name);
  return { ...owner, ...(unsaved && { layout: undefined }), ...form, rules };
}

function wordProblem({ label, path, text }: PlacedProblem, own: boolean): string {
  return own
    ? `${describeField(path.replace(/^rules\.\d+\./, ""))}: ${text}`
    : `First mend "${label}". ${describeField(path)}: ${text}`;
}

/** Other rules of the owner that have problems are dropped, since they too may be half typed. */
function compileForTrial([first, ...others]: KindedEntity[], rule: Rule): CompiledCatalog {
  const owner = first as KindedEntity & { data: Owner };
  const entities = [owner, ...others];
  try {
    return compileCatalog(catalogOf(entities));
  } catch (error) {
    if (!(error instanceof InputRefused)) throw error;
    const ruleAt = ({ kind, label, path }: PlacedProblem): Rule | undefined =>
      kind === owner.kind && label === owner.data.name
        ? owner.data.rules[Number(/^rules\.(\d+)/.exec(path)?.[1])]
        : undefined;
    const problems = locateProblems(entities, error.problems);
    const blocking = problems.filter((problem) => (ruleAt(problem) ?? rule) === rule);
    if (blocking.length > 0 || problems.length === 0) {
      const words = blocking.slice(0, 3).map((problem) => wordProblem(problem, ruleAt(problem) === rule));
      throw new Refusal("invalid", words.join(" ") || error.message);
    }
    const broken = problems.map(ruleAt);
    const rules = owner.data.rules.filter((other) => !broken.includes(other));
    return compileForTrial([{ ...owner, data: { ...owner.data, rules } } as KindedEntity, ...others], rule);
  }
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
    const stored = await cartOfQuote(await quoteToRead(actor, trial.quoteId));
    const data = withRule(savedOwner(draft, trial.owner), tried, trial);
    const [usual = DEFAULT_TEMPLATE.name] = recordsOf(draft, "template").keys();
    const ownTemplate = stored.template ?? usual;
    const cart = { ...stored, template: kind === "template" ? data.name : ownTemplate };

    const [, ...others] = entitiesForTrial(draft, { kind, data } as KindedEntity, key, cart.lines);
    const compile = (owner: Owner): CompiledCatalog =>
      compileForTrial([{ kind, data: owner } as KindedEntity, ...others], tried);
    const catalog = compile(data);
    const action = tried.triggerType === "action" ? { name: tried.triggerAction ?? "" } : undefined;
    const options = { save: true, pageLoad: true, explain: false, action };
    const trials = tryRule(catalog, cart, { name: tried.name, product: kind === "product" ? key : undefined }, options);
    const notes = notesOn(rule, cart, cart.template, ownTemplate);
    if (!["addDiscount", "addProduct", "deleteProduct"].includes(tried.actionType)) return { trials, notes };

    const { currency, total } = priceCart(catalog, cart, options);
    const without = priceCart(
      compile({ ...data, rules: data.rules.filter((other) => other !== tried) }),
      cart,
      options,
    ).total;
    return { trials, notes, totals: without === total ? undefined : { currency, without, with: total } };
  },
});
