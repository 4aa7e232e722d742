import { z } from "zod";
import { availabilityShape, decimal, formula, name, shortText, text, wholeNumber } from "./scalars";

export const RULE_SCOPES = ["configuration", "pricing", "approval"] as const;
const TRIGGER_TYPES = [
  "any",
  "pageLoad",
  "save",
  "validate",
  "updateProductGroup",
  "updatePrice",
  "action",
  "checkApproval",
] as const;
export const STAGES = ["quoteStart", "lineItemSubtotal", "lineItemTotal", "productGroupSubtotal", "quoteEnd"] as const;
const ACTION_TYPES = [
  "fatal",
  "error",
  "warning",
  "info",
  "debug",
  "addProduct",
  "deleteProduct",
  "addDiscount",
  "needsApproval",
] as const;

export type RuleScope = (typeof RULE_SCOPES)[number];
export type TriggerType = (typeof TRIGGER_TYPES)[number];
export type Stage = (typeof STAGES)[number];
export type ActionType = (typeof ACTION_TYPES)[number];

/** The parameters of all actions. Which ones an action needs is checked when the catalog is compiled. */
const actionParamsSchema = z.strictObject({
  message: text.optional(),
  product: name.optional(),
  group: name.optional(),
  label: text.optional(),
  disUnit: z.enum(["percent", "amount"]).optional(),
  disMethod: z.enum(["fixed", "formula"]).optional(),
  disValue: decimal.optional(),
  disFormula: formula.optional(),
  reason: text.optional(),
  /** An approver group. */
  approver: name.optional(),
  /** Email addresses, separated by commas, in place of a group or beside it. */
  approvers: text.optional(),
  requestTemplate: shortText.optional(),
  requestCancelledTemplate: shortText.optional(),
});

export const ruleSchema = z.strictObject({
  name,
  description: text.optional(),
  scope: z.enum(RULE_SCOPES),
  triggerType: z.enum(TRIGGER_TYPES).default("any"),
  triggerAction: name.optional(),
  triggerCondition: formula.optional(),
  triggerParams: z
    .strictObject({
      priceBook: name.optional(),
      stage: z.enum(STAGES).optional(),
      watchedInputs: text.optional(),
    })
    .optional(),
  triggerOrder: wholeNumber.default(0),
  triggerStop: z.boolean().default(false),
  actionType: z.enum(ACTION_TYPES),
  actionParams: actionParamsSchema.default({}),
  ...availabilityShape,
});
export type Rule = z.output<typeof ruleSchema>;
