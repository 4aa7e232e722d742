import { Phase } from "../formula/phase";
import type { Rule, Stage } from "../schema/rule";
import { isProduct, type Owner, type Site } from "../variables/vocabulary";

const STAGE_FACTS: Record<Stage, Pick<Site, "subject" | "phase">> = {
  quoteStart: { subject: "quote", phase: Phase.configuration },
  lineItemSubtotal: { subject: "line", phase: Phase.lineListed },
  lineItemTotal: { subject: "line", phase: Phase.lineDiscounted },
  productGroupSubtotal: { subject: "group", phase: Phase.linesPriced },
  quoteEnd: { subject: "quote", phase: Phase.groupsPriced },
};

export function changesProducts({ actionType }: Rule): boolean {
  return actionType === "addProduct" || actionType === "deleteProduct";
}

export function stageOf(rule: Rule, owner: Owner): Stage {
  return rule.triggerParams?.stage ?? (isProduct(owner) && rule.scope === "pricing" ? "lineItemSubtotal" : "quoteEnd");
}

/** What a template's rule runs for at this stage. */
export function subjectAt(stage: Stage): Site["subject"] {
  return STAGE_FACTS[stage].subject;
}

/** What a rule's formulas run for, and what is known by then. */
export function ruleSite(rule: Rule, owner: Owner): Site {
  const stage = STAGE_FACTS[stageOf(rule, owner)];
  const afterPrices = rule.scope === "pricing" ? stage.phase : Phase.finished;
  const phase = changesProducts(rule) ? Phase.configuration : afterPrices;
  return isProduct(owner)
    ? { product: owner, subject: "line", phase }
    : { template: owner, subject: stage.subject, phase };
}
