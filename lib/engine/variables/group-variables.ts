import type { GroupView } from "../cart/group-view";
import { Phase } from "../formula/phase";
import { memoize } from "../memoize";
import { type BuiltIn, builtIn, tableOf } from "./built-in";

function amount(
  help: string,
  amountOf: (group: GroupView) => bigint,
  knownAt: Phase = Phase.linesPriced,
): BuiltIn<GroupView> {
  return builtIn(help, (group) => group.pricing.money.exact(amountOf(group)), { knownAt });
}

/** By what follows the group's name, as in `line_items_cpq_net_subtotal`. */
export const GROUP_VARIABLES = tableOf<GroupView>({
  _cpq_id: builtIn("The group's name.", ({ group }) => group.source.name),
  _cpq_name: builtIn("The group's label, or its name.", ({ group }) => group.source.label ?? group.source.name),
  _cpq_desc: builtIn("The group's description.", ({ group }) => group.source.description ?? ""),
  _cpq_list_subtotal: amount("The list totals of its lines, options included.", (group) => group.subtotals().list),
  _cpq_system_subtotal: amount("The system totals of its lines.", (group) => group.subtotals().system),
  _cpq_net_subtotal: amount("The net totals of its lines.", (group) => group.subtotals().net),
  _user_discount_subtotal: builtIn(
    "The fraction by which the net subtotal is below the system subtotal.",
    (group) => group.subtotals().discount,
    { knownAt: Phase.linesPriced, fraction: true },
  ),
  _cpq_system_total: amount(
    "The net subtotal after the group's own pricing rules.",
    (group) => group.total(),
    Phase.groupsPriced,
  ),
});

/** In a rule that runs for each line table, this name stands for that table. */
export const CURRENT_GROUP = "this_group";

export const readGroupVariable = memoize((name: string): { group: string; variable: BuiltIn<GroupView> } | null => {
  for (const [suffix, variable] of GROUP_VARIABLES) {
    if (name.endsWith(suffix)) return { group: name.slice(0, -suffix.length), variable };
  }
  return null;
});
