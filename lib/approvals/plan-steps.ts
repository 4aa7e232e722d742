import { FormulaFailure, type QuoteFormulas, quoteFormulas } from "@/lib/engine";
import { groupBy } from "@/lib/engine/collections";
import type { ApproverGroup } from "@/lib/engine/schema/catalog";
import type { Members, Need, Panel } from "./model";
import type { Offer } from "./offer";

/** Addresses that a rule lists without a group decide at this level. */
const DIRECT_LEVEL = 1;

export interface PlannedStep {
  approver: string;
  level: number;
  panel: Panel;
  needs: Need[];
  /** Why its members cannot be found. */
  fault?: string;
}

/** Prices the cart only once a formula is run. */
export function formulasOf({ catalog, cart }: Pick<Offer, "catalog" | "cart">): () => QuoteFormulas {
  let formulas: QuoteFormulas | undefined;
  return () => {
    formulas ??= quoteFormulas(catalog, cart, { save: true });
    return formulas;
  };
}

function membersOf(
  listed: ApproverGroup["standIns"] | undefined,
  direct: string[],
  formulas: () => QuoteFormulas,
): Members {
  const computed = listed?.formula?.trim() ? formulas().text(listed.formula, { allowCosts: true }).split(/[,;]/) : [];
  const emails = [...(listed?.emails ?? []), ...direct, ...computed].map((email) => email.trim().toLowerCase());
  return { emails: [...new Set(emails.filter(Boolean))], roles: listed?.roles ?? [] };
}

/** One step for each group or list of addresses, lowest level first. Any one member decides a step. */
export function planSteps(offer: Offer, needs: Need[]): PlannedStep[] {
  const formulas = formulasOf(offer);
  const byApprover = groupBy(needs, ({ approval }) => JSON.stringify([approval.approver, approval.approvers]));
  const steps = [...byApprover.values()].map((shared): PlannedStep => {
    const { approver, approvers = [] } = (shared[0] as Need).approval;
    const group = offer.catalog.approverGroups.get(approver);
    const step = { approver, level: group?.level ?? DIRECT_LEVEL, needs: shared };
    try {
      const notified = membersOf(group, approvers, formulas);
      return { ...step, panel: { notified, standIns: membersOf(group?.standIns, [], formulas) } };
    } catch (error) {
      if (!(error instanceof FormulaFailure)) throw error;
      const nobody = { emails: [], roles: [] };
      const fault = `The formula that finds the members of ${approver} failed. ${error.message}`;
      return { ...step, panel: { notified: nobody, standIns: nobody }, fault };
    }
  });
  return steps.sort((a, b) => a.level - b.level);
}
