import { z } from "zod";
import { splitList } from "../collections";
import type { Expression } from "../formula/parse";
import { Phase } from "../formula/phase";
import { keyOf, readNumber } from "../formula/values";
import { changesProducts, ruleSite, stageOf } from "../rules/stages";
import type { Rule } from "../schema/rule";
import { isProduct, type Owner } from "../variables/vocabulary";
import { checkAvailability, checkUnique } from "./common-checks";
import { type Compilation, formulaAt, wordingAt } from "./compile-formulas";
import type { CompiledRule } from "./compiled";

const email = z.email();

/** The code in a condition that begins `cpq_code = "X"`. Only the first test counts: an earlier one could fail. */
function codeTestedFirst(condition: Expression): string | undefined {
  let test = condition;
  while (test.kind === "binary" && test.operator === "&&") test = test.left;
  if (test.kind !== "binary" || !["=", "=="].includes(test.operator)) return undefined;
  const { left, right } = test;
  if (left.kind !== "name" || left.name !== "cpq_code" || right.kind !== "string") return undefined;
  const comparesAsText = right.text !== "" && !readNumber(right.text) && keyOf(right.text) === right.text;
  return comparesAsText ? right.text.toLowerCase() : undefined;
}

function findProduct({ vocabulary, problems, has }: Compilation, named: string, path: string): string | undefined {
  if (has("products", named)) return named;
  const [first, second] = vocabulary.productsNamed(named);
  if (!first) problems.add("unknown_reference", path, `There is no product with the code or name "${named}".`);
  if (second) problems.add("invalid", path, `Several products are named "${named}". Give the code of one.`);
  return first?.code;
}

function checkAction(compilation: Compilation, rule: Rule, owner: Owner, path: string): void {
  const { problems, vocabulary } = compilation;
  const params = rule.actionParams;
  const need = (holds: unknown, key: string, text: string): void => {
    if (!holds) problems.add("invalid", `${path}.${key}`, text);
  };
  need(rule.triggerType !== "action" || rule.triggerAction, "triggerAction", "Name the action that fires this rule.");
  if (changesProducts(rule)) {
    need(rule.scope === "configuration", "scope", "Only a configuration rule can add or delete a product.");
    need(params.product, "actionParams.product", "Choose the product.");
    const { group } = params;
    const known =
      owner.groups.some(({ name }) => name === group) ||
      (isProduct(owner) && vocabulary.hasGroup("quote", group ?? ""));
    if (group && !known)
      problems.add("unknown_reference", `${path}.actionParams.group`, `There is no group "${group}" here.`);
  } else if (rule.actionType === "addDiscount") {
    need(rule.scope === "pricing", "scope", "Only a pricing rule can add a discount.");
    need(params.disUnit, "actionParams.disUnit", "Say whether the discount is a percent or an amount.");
    if (usesFormula(rule)) need(params.disFormula?.trim(), "actionParams.disFormula", "Give the discount's formula.");
    else need(params.disValue, "actionParams.disValue", "Give the discount's value.");
  } else if (rule.actionType === "needsApproval") {
    const addresses = splitList(params.approvers);
    need(
      params.approver || addresses.length > 0,
      "actionParams.approver",
      "Choose an approver group, or list approvers' addresses.",
    );
    compilation.refer("approverGroups", params.approver, `${path}.actionParams.approver`);
    for (const address of addresses)
      need(email.safeParse(address).success, "actionParams.approvers", `"${address}" is not an email address.`);
  }
}

function usesFormula({ actionParams }: Rule): boolean {
  return actionParams.disMethod
    ? actionParams.disMethod === "formula"
    : actionParams.disValue === undefined && Boolean(actionParams.disFormula);
}

function compileRule(compilation: Compilation, rule: Rule, owner: Owner, path: string): CompiledRule {
  const params = rule.actionParams;
  const site = ruleSite(rule, owner);
  checkAvailability(compilation.problems, rule, path);
  checkAction(compilation, rule, owner, path);
  compilation.refer("priceBooks", rule.triggerParams?.priceBook, `${path}.triggerParams.priceBook`);

  const discounts = rule.actionType === "addDiscount";
  const textKey = discounts ? "label" : rule.actionType === "needsApproval" ? "reason" : "message";
  const text = params[textKey];
  const wording = text ? wordingAt(compilation, text, site, `${path}.actionParams.${textKey}`) : undefined;
  if (discounts && wording?.confidential) {
    compilation.problems.add(
      "bad_formula",
      `${path}.actionParams.label`,
      "Buyers read a discount's label, so it cannot show a cost or a margin.",
    );
  }
  const condition = formulaAt(compilation, rule.triggerCondition, site, `${path}.triggerCondition`);
  const discountSource = usesFormula(rule) ? params.disFormula : params.disValue;
  // Watched values are read when pricing has finished, whenever the rule itself runs.
  const watched = splitList(rule.triggerParams?.watchedInputs).flatMap(
    (name) =>
      formulaAt(compilation, name, { ...site, phase: Phase.finished }, `${path}.triggerParams.watchedInputs`) ?? [],
  );
  return {
    source: rule,
    stage: stageOf(rule, owner),
    site,
    condition,
    onlyForCode: condition && site.subject === "line" ? codeTestedFirst(condition.expression) : undefined,
    wording: wording ?? { confidential: false, expand: () => rule.name },
    discount: discounts ? formulaAt(compilation, discountSource, site, `${path}.actionParams.disFormula`) : undefined,
    watched,
    product:
      changesProducts(rule) && params.product
        ? findProduct(compilation, params.product, `${path}.actionParams.product`)
        : undefined,
  };
}

export function compileRules(compilation: Compilation, owner: Owner): CompiledRule[] {
  const pathAt = (index: number): string => `${compilation.pathOf(owner)}.rules[${index}]`;
  // An approval is stored under its rule's name.
  const approvals = [...owner.rules.entries()].filter(([, rule]) => rule.actionType === "needsApproval");
  checkUnique(
    compilation.problems,
    approvals.map(([, rule]) => rule.name),
    "approval rule",
    (index) => `${pathAt(approvals[index]?.[0] ?? 0)}.name`,
  );
  return owner.rules
    .map((rule, index) => compileRule(compilation, rule, owner, pathAt(index)))
    .sort((a, b) => a.source.triggerOrder - b.source.triggerOrder);
}
