import { evaluateExpressionSync } from "@gorules/zen-engine";
import { compileCatalog } from "@/lib/engine";
import { compileFormula } from "@/lib/engine/formula/compile";
import { FormulaFault } from "@/lib/engine/formula/errors";
import { Phase } from "@/lib/engine/formula/phase";
import { toBoolean } from "@/lib/engine/formula/values";
import { runPricing } from "@/lib/engine/price-cart";
import { namesAt } from "@/lib/engine/variables/names";
import { Scope } from "@/lib/engine/variables/scope";
import { race, report } from "../measure";
import { workloadCarts, workloadCatalog } from "../workload";

/** Each condition in our language and in zen-engine's. */
const CONDITIONS = [
  ['cpq_code = "SW-7" && cpq_quantity >= 20', 'cpq_code == "SW-7" and cpq_quantity >= 20'],
  ["cpq_quantity >= 100 && cpq_quantity < 110", "cpq_quantity >= 100 and cpq_quantity < 110"],
  [
    "cpq_quantity * cpq_user_discount / 100 > 12.5 || cpq_quantity < 3",
    "cpq_quantity * cpq_user_discount / 100 > 12.5 or cpq_quantity < 3",
  ],
] as const;

const catalog = compileCatalog(workloadCatalog());
const pricing = runPricing(catalog, workloadCarts(1000).full, { explain: false });
const scopes = pricing.lines.map((line) => new Scope(pricing, line));
const contexts = pricing.lines.map(({ choices, quantity }) => ({
  cpq_code: choices.product,
  cpq_quantity: Number(quantity.text()),
  cpq_user_discount: Number(choices.discount?.value ?? 0),
}));
const compiled = CONDITIONS.map(([source]) => {
  const condition = compileFormula(source, namesAt(catalog.vocabulary, { subject: "line", phase: Phase.finished }));
  if (condition instanceof FormulaFault) throw condition;
  return condition;
});
const ours = (): string =>
  compiled.map((condition) => scopes.filter((scope) => toBoolean(condition.evaluate(scope))).length).join();
const zen = (): string =>
  CONDITIONS.map(([, source]) => contexts.filter((context) => evaluateExpressionSync(source, context)).length).join();
if (ours() !== zen()) throw new Error("The contenders disagree on which lines meet the conditions.");

const times = await race(30, { ours, zen });
const each = (total: number): string => `${((total * 1000) / (CONDITIONS.length * scopes.length)).toFixed(2)} µs`;
const lead = times.zen / times.ours;
report({
  measure: "A rule's condition",
  value: `${each(times.ours)}, ${lead.toFixed(0)}× faster than zen-engine's ${each(times.zen)}`,
  target: "5× faster",
  met: lead >= 5,
});
