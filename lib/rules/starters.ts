import type { Rule, RuleScope } from "@/lib/engine/schema/rule";
import { quoted } from "./formula-cursor";
import { SCOPE_ACTIONS } from "./rule-words";

export interface Question {
  name: "product" | "other" | "quantity" | "percent";
  label: string;
  default?: string;
  /** Not asked for a product's own rule. */
  onlyOnTemplate?: boolean;
}

export type Answers = Record<Question["name"], string>;

interface Setting {
  /** The rule will be a product's own, and so runs for its lines and looks inside them. */
  onProduct: boolean;
  nameOf(code: string): string;
}

/** A usual rule, written from a few answers. */
export interface Starter {
  title: string;
  description: string;
  scope: RuleScope;
  questions: Question[];
  write(answers: Answers, setting: Setting): Partial<Rule>;
}

/** What an action starts with. */
export function blankParams(actionType: Rule["actionType"]): Rule["actionParams"] {
  return actionType === "addDiscount" ? { disUnit: "percent", disMethod: "fixed" } : {};
}

export function blankRule(scope: RuleScope): Rule {
  const [actionType] = SCOPE_ACTIONS[scope];
  const actionParams = blankParams(actionType);
  return {
    name: "",
    scope,
    triggerType: "any",
    triggerOrder: 0,
    triggerStop: false,
    actionType,
    actionParams,
    active: true,
  };
}

const has = (code: string): string => `HAS_PROD(${quoted(code)})`;
/** Keeps a name that holds `${` from being read as a formula. */
const plain = (text: string): string => text.replaceAll("${", () => '${"$"}{');
const inPoints = (fraction: string): string => `\${ROUND(${fraction} * 100, 2)}%`;
const pair = (other: string): Question[] => [
  { name: "product", label: "Product" },
  { name: "other", label: other },
];

export const STARTERS = {
  requires: {
    title: "Requires",
    description: "One product cannot be sold without another.",
    scope: "configuration",
    questions: pair("Cannot be sold without"),
    write: ({ product, other }, { nameOf }) => ({
      name: `${nameOf(product)} requires ${nameOf(other)}`,
      triggerCondition: `${has(product)} && !${has(other)}`,
      actionParams: { message: plain(`${nameOf(product)} requires ${nameOf(other)}.`) },
    }),
  },
  excludes: {
    title: "Excludes",
    description: "Two products cannot be sold together.",
    scope: "configuration",
    questions: pair("Cannot be sold with"),
    write: ({ product, other }, { nameOf }) => ({
      name: `${nameOf(product)} excludes ${nameOf(other)}`,
      triggerCondition: `${has(product)} && ${has(other)}`,
      actionParams: { message: plain(`${nameOf(product)} cannot be sold with ${nameOf(other)}.`) },
    }),
  },
  comesWith: {
    title: "Comes with",
    description: "Adding one product adds another.",
    scope: "configuration",
    questions: pair("Brings along"),
    write: ({ product, other }, { nameOf }) => ({
      name: `${nameOf(product)} comes with ${nameOf(other)}`,
      triggerCondition: has(product),
      actionType: "addProduct",
      actionParams: { product: other },
    }),
  },
  volumeDiscount: {
    title: "Volume discount",
    description: "A percent off a line, from a quantity on.",
    scope: "pricing",
    questions: [
      { name: "product", label: "Product", onlyOnTemplate: true },
      { name: "quantity", label: "From a quantity of", default: "100" },
      { name: "percent", label: "Discount", default: "5" },
    ],
    write: ({ product, quantity, percent }, { onProduct, nameOf }) => ({
      name: `${percent}% off ${quantity} or more${onProduct ? "" : ` of ${nameOf(product)}`}`,
      triggerCondition: `${onProduct ? "" : `cpq_code = ${quoted(product)} && `}cpq_quantity >= ${quantity}`,
      triggerParams: { stage: "lineItemSubtotal" },
      actionParams: { label: "Volume discount", disUnit: "percent", disMethod: "fixed", disValue: percent },
    }),
  },
  discountApproval: {
    title: "Discount approval",
    description: "A discount above a limit needs approval.",
    scope: "approval",
    questions: [{ name: "percent", label: "Needs approval above", default: "10" }],
    write({ percent }, { onProduct }) {
      const discount = onProduct ? "cpq_line_discount" : "cpq_effective_discount";
      return {
        name: `Discount above ${percent}%`,
        // Amounts are rounded to the cent, so a discount of exactly the limit may come out a hair above it.
        triggerCondition: `ROUND(${discount}, 4) > ${percent}%`,
        actionParams: { reason: `The discount of ${inPoints(discount)} is above ${percent}%.` },
      };
    },
  },
  marginApproval: {
    title: "Margin approval",
    description: "A margin below a limit needs approval.",
    scope: "approval",
    questions: [{ name: "percent", label: "Needs approval below", default: "30" }],
    write: ({ percent }) => ({
      name: "Low margin",
      triggerCondition: `cpq_cost > 0 && cpq_margin_rate < ${percent}%`,
      actionParams: { reason: `The margin of ${inPoints("cpq_margin_rate")} is below ${percent}%.` },
    }),
  },
} satisfies Record<string, Starter>;

export function ruleFromStarter(starter: Starter, answers: Answers, setting: Setting): Rule {
  return { ...blankRule(starter.scope), ...starter.write(answers, setting) };
}
