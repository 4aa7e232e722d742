import type { CompiledCatalog } from "../catalog/compiled";
import { LIMITS } from "../limits";
import { InputRefused } from "../problems";
import type { Line } from "../schema/cart";

/** A line as it is first put on a cart: a bundle comes with its default and required options. */
export function newLine(catalog: CompiledCatalog, product: string, makeId: (product: string) => string): Line {
  let count = 0;
  function build(code: string, depth: number): Line {
    if (depth > LIMITS.bundleDepth || ++count > LIMITS.linesPerCart) {
      throw new InputRefused([
        { code: "invalid", path: "lines", text: `The default options of "${product}" are too many or nest too deep.` },
      ]);
    }
    const id = makeId(code);
    const options = (catalog.products.get(code)?.source.groups ?? []).flatMap((group) =>
      group.options
        .filter((option) => option.default || option.required)
        .map((option) => ({ ...build(option.product, depth + 1), group: group.name })),
    );
    return options.length > 0 ? { id, product: code, options } : { id, product: code };
  }
  return build(product, 1);
}
