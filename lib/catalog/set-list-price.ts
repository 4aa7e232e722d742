import { z } from "zod";
import { transaction } from "@/db/connection";
import { audit } from "@/lib/audit/audit";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { date, decimal } from "@/lib/engine/schema/scalars";
import { bookChain } from "./book-chain";
import { covers, type DraftPrice, partsOutside, priceOn, pricesOfCharge } from "./book-prices";
import { loadDraft, writeEntities } from "./draft";
import { hasListPrice } from "./price-words";
import { storedEntity } from "./stored-entity";

/** Changes one cell of a book's grid. With no `listPrice` the book's own price goes, and its parent's shows again. */
export const setListPrice = operation({
  needs: "administer",
  input: z.object({
    book: z.string(),
    code: z.string(),
    charge: z.string(),
    day: date,
    listPrice: decimal.optional(),
    /** The list price that the cell showed. */
    was: z.string().optional(),
  }),
  run: (actor, { book, code, charge, day, listPrice, was }): Promise<void> =>
    transaction(async () => {
      const draft = await loadDraft();
      storedEntity(draft, "priceBook", book);
      const { data: product, updatedBy } = storedEntity(draft, "product", code);
      const place = product.charges.findIndex(({ type }) => type === charge);
      const ofCharge = pricesOfCharge(product, charge);
      const current = priceOn(ofCharge, bookChain(draft, book), day);
      if (place < 0 || current?.listPrice !== was || (current && !hasListPrice(current.method)))
        throw new Refusal("conflict", `${updatedBy} changed this price meanwhile, so yours was not saved.`);

      const own = ofCharge.filter(({ priceBook }) => priceBook === book);
      let { prices } = product;
      if (current && own.includes(current)) {
        const changed = listPrice === undefined ? [] : [{ ...current, listPrice }];
        prices = prices.flatMap((price) => (price === current ? changed : [price]));
      } else if (listPrice !== undefined) {
        const { effectiveDate: _first, expirationDate: _last, ...inherited } = current ?? {};
        const named = place > 0 && { charge };
        const added: DraftPrice = {
          method: "perUnit",
          freeUnits: "0",
          ...inherited,
          ...named,
          priceBook: book,
          listPrice,
        };
        prices = [...prices, ...partsOutside(added, own).filter((part) => covers(part, day))];
      } else return;

      await writeEntities(actor, [{ kind: "product", data: { ...product, prices } }]);
      const price = `the price of "${code}" (${charge}) in "${book}"`;
      const summary = listPrice === undefined ? `Removed ${price}` : `Set ${price} to ${listPrice}`;
      await audit(actor, "catalog.save", { type: "catalog", id: `product:${code}` }, `${summary} in the draft`);
    }),
});
