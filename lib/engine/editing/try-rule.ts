import type { PricingOptions } from "../cart/options";
import type { CompiledCatalog, CompiledRule } from "../catalog/compiled";
import { compileExpression } from "../formula/compile";
import { FormulaFailure, FormulaFault } from "../formula/errors";
import { type Expression, partsOf } from "../formula/parse";
import { toBoolean, toText, type Value } from "../formula/values";
import { runPricing } from "../price-cart";
import { subjectOf } from "../rules/run-rules";
import type { Cart } from "../schema/cart";
import { namesAt } from "../variables/names";
import type { Scope } from "../variables/scope";

const MOST_TRIALS = 200;

/** One run of a rule, for a line, a line table or the quote. */
export interface RuleTrial {
  /** The line's product or the table's label; absent for the quote. */
  subject?: string;
  line?: string;
  fires: boolean;
  /** Its message, label or reason, when it fires. */
  text?: string;
  /** The value of its discount, when it fires. */
  discount?: string;
  failure?: string;
  /** Each part of the condition, outermost first. */
  parts: { source: string; value?: string; failure?: string }[];
}

function show(value: Value): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === "string") return value === "" ? "empty" : `"${toText(value)}"`;
  return "field" in value ? "an object" : toText(value);
}

function outcome<Result>(run: () => Result): Result | { failure: string } {
  try {
    return run();
  } catch (error) {
    if (error instanceof FormulaFailure) return { failure: error.message };
    throw error;
  }
}

function outcomeOf({ condition, wording, discount }: CompiledRule, scope: Scope): Omit<RuleTrial, "parts"> {
  const fired = outcome(() => {
    if (condition && !toBoolean(condition.evaluate(scope))) return {};
    return { fires: true, text: wording.expand(scope), discount: discount && toText(discount.evaluate(scope)) };
  });
  return { fires: false, ...fired };
}

const isQuiet = ({ fires, failure }: Omit<RuleTrial, "parts">): boolean => !fires && failure === undefined;

function trialOf(rule: CompiledRule, scope: Scope): RuleTrial {
  const { condition } = rule;
  const names = namesAt(scope.pricing.catalog.vocabulary, rule.site);
  const isConstant = (part: Expression): boolean =>
    part.kind === "number" || part.kind === "string" || (part.kind === "unary" && part.operand.kind === "number");
  const parts = (condition ? partsOf(condition.expression) : [])
    .filter((part) => !isConstant(part))
    .map((part) => {
      const source = condition?.source.slice(part.start, part.end) ?? "";
      const formula = compileExpression(source, part, names);
      return {
        source,
        ...(formula instanceof FormulaFault
          ? { failure: formula.message }
          : outcome(() => ({ value: show(formula.evaluate(scope)) }))),
      };
    });
  return {
    subject: scope.line?.product.source.name ?? scope.group?.group.label,
    line: scope.line?.choices.id,
    ...outcomeOf(rule, scope),
    parts: [...new Map(parts.map((part) => [part.source, part])).values()],
  };
}

/**
 * Prices the cart and shows what one rule saw. `product` is the code of the rule's product; without it the rule is
 * the template's. No trials means that it never ran: it is not in force, was stopped, or has no line to run for.
 */
export function tryRule(
  catalog: CompiledCatalog,
  cart: Cart,
  which: { name: string; product?: string },
  options: PricingOptions = {},
): RuleTrial[] {
  // Configuration runs in rounds, and the last one counts.
  const trials = new Map<object, RuleTrial>();
  function observe(rule: CompiledRule, scope: Scope): void {
    if (rule.source.name !== which.name || rule.site.product?.code !== which.product) return;
    const subject = subjectOf(scope);
    if (trials.size >= MOST_TRIALS && !trials.has(subject)) {
      // On a long quote, the lines on which it fires matter more than the first ones on which it does not.
      const quiet = isQuiet(outcomeOf(rule, scope)) ? undefined : [...trials].findLast(([, trial]) => isQuiet(trial));
      if (!quiet) return;
      trials.delete(quiet[0]);
    }
    trials.set(subject, trialOf(rule, scope));
  }
  runPricing(catalog, cart, { ...options, explain: false, observe });
  return [...trials.values()];
}
