import { groupBy } from "../collections";
import type { Line } from "../schema/cart";
import type { Change, Contract, ContractLine } from "../schema/contract";

function runningLines({ kind, contract }: Change, effectiveDate: string): ContractLine[] {
  if (kind === "termination") return [];
  return contract.lines.filter((line) => line.endDate >= (kind === "renewal" ? contract.endDate : effectiveDate));
}

/** The lines that a change starts with: all that still run, with nothing typed, so that they are as contracted. */
export function startingLines(change: Change, effectiveDate: string): Line[] {
  const running = runningLines(change, effectiveDate);
  const byParent = groupBy(running, (line) => line.parent);
  const under = (parent: string | null): Line[] =>
    (byParent.get(parent) ?? []).map(({ id, product, location, fields }) => {
      const options = under(id);
      return {
        id,
        product,
        ...(location && { location }),
        ...(fields && { fields }),
        ...(options.length > 0 && { options }),
      };
    });
  return under(null);
}

const idsOf = (lines: Line[] = []): string[] => lines.flatMap((line) => [line.id, ...idsOf(line.options)]);

/**
 * Carries what was chosen in a change over to another version of the contract, or to another effective date.
 * `from` are the lines that the change started with, and `onto` those that it would start with now.
 */
export function carryOver(chosen: Line[], from: Line[], onto: Line[]): Line[] {
  const [wasSold, stayed] = [new Set(idsOf(from)), new Set(idsOf(chosen))];
  function merge(mine: Line[] = [], theirs: Line[] = []): Line[] {
    const byId = new Map(mine.map((line) => [line.id, line]));
    const sold = theirs
      .filter(({ id }) => stayed.has(id) || !wasSold.has(id))
      .map((line) => {
        const own = byId.get(line.id);
        const options = own ? merge(own.options, line.options) : line.options;
        return { ...line, ...own, product: line.product, options: options?.length ? options : undefined };
      });
    const taken = new Set(sold.map((line) => line.id));
    return [...sold, ...mine.filter(({ id }) => !wasSold.has(id) && !taken.has(id))];
  }
  return merge(chosen, onto);
}

/** The contract with a product's code, or the type of one of its charges, changed as the catalog changed it. */
export function renameInContract(
  contract: Contract,
  rename: { product: string; charge?: string; to: string },
): Contract {
  const { product, charge, to } = rename;
  const code = (other: string): string => (charge === undefined && other === product ? to : other);
  return {
    ...contract,
    prices: contract.prices.map(({ per, price }) => ({
      per,
      price: {
        ...price,
        product: code(price.product),
        related: price.related && { ...price.related, products: price.related.products.map(code) },
      },
    })),
    lines: contract.lines.map((line) => ({
      ...line,
      product: code(line.product),
      charges: line.charges.map((sold) =>
        line.product === product && sold.definition.type === charge
          ? { ...sold, definition: { ...sold.definition, type: to } }
          : sold,
      ),
    })),
  };
}
