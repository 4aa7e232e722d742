import { type CompiledCatalog, type InputRefused, type Problem, priceCart } from "@/lib/engine";
import type { PricedCart } from "@/lib/engine/result";
import type { Cart, Line } from "@/lib/engine/schema/cart";
import { rewriteLists } from "@/lib/quotes/line-tree";

export interface FittedCart {
  cart: Cart;
  result: PricedCart;
  /** What had to be left out, in the user's words. */
  dropped: string[];
}

/** Why a cart cannot be priced even so. */
export interface Unfit {
  fault: string;
}

function price(catalog: CompiledCatalog, cart: Cart): PricedCart | Problem[] {
  try {
    return priceCart(catalog, cart, { explain: false, save: true });
  } catch (error) {
    if (error instanceof Error && error.name === "InputRefused") return (error as InputRefused).problems;
    throw error;
  }
}

/** Takes the choice at the problem's path out of the cart, and says what follows. The ids of lines go into `gone`. */
function dropChoice(cart: Cart, { path }: Problem, gone: Set<string>): string | undefined {
  const [, trail = "", rest = ""] = /^((?:(?:lines|options)\[\d+\]\.)*)(.*)$/s.exec(path) ?? [];
  const indexes = [...trail.matchAll(/\d+/g)].map(Number);
  const line = indexes.reduce<Line | undefined>((at, index) => (at ? at.options : cart.lines)?.[index], undefined);
  const [, segment, charge] = /^(?:segments\[(\d+)\]\.)?charges\.(.*)$/s.exec(rest) ?? [];
  if (rest.startsWith("fields.")) {
    delete (line ?? cart).fields?.[rest.slice("fields.".length)];
    return "Its value is cleared.";
  }
  if (rest === "template") {
    delete cart.template;
    return "The default template takes its place.";
  }
  if (!line) return undefined;
  if (charge !== undefined) {
    delete (segment ? line.segments?.[Number(segment)] : line)?.charges?.[charge];
    return "What was chosen for it is left out.";
  }
  if (rest === "group") {
    delete line.group;
    return "Its lines go to the first group that admits them.";
  }
  if (rest !== "product") return undefined;
  gone.add(line.id);
  return "Its lines are left out.";
}

/** Prices a cart that was made for another catalog, without the choices for which this one has no place. */
export function fitCart(catalog: CompiledCatalog, given: Cart): FittedCart | Unfit {
  const dropped = new Set<string>();
  let cart = given;
  for (;;) {
    const result = price(catalog, cart);
    if (!Array.isArray(result)) return { cart, result, dropped: [...dropped] };
    const before = JSON.stringify(cart);
    const gone = new Set<string>();
    cart = structuredClone(cart);
    for (const problem of result) {
      const outcome = dropChoice(cart, problem, gone);
      if (outcome) dropped.add(`${problem.text} ${outcome}`);
    }
    cart.lines = rewriteLists(cart.lines, (siblings) => siblings.filter(({ id }) => !gone.has(id)));
    if (JSON.stringify(cart) === before)
      return { fault: [...new Set(result.map(({ text }) => text))].slice(0, 3).join(" ") };
  }
}
