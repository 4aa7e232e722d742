import { z } from "zod";
import { priceSchema } from "./price";
import { chargeSchema, RECURRENCES } from "./product";
import { count, date, fieldValues, name, nonNegativeDecimal, shortText } from "./scalars";

// The engine writes a contract and reads it back, so its numbers may be longer than any that a person can type.
const figure = z.string().regex(/^-?\d{1,200}(\.\d{1,24})?$/, "Must be a number, written as text.");
const fraction = z.string().regex(/^\d{1,60}\/[1-9]\d{0,60}$/, "Must be a fraction, such as 12/1.");

const soldSegmentSchema = z.strictObject({
  startDate: date,
  endDate: z.iso.date(),
  /** The day from which its term was counted. */
  anchor: date,
  /** The period it is billed in. */
  recurrence: z.enum(RECURRENCES),
  selected: z.boolean(),
  quantity: figure,
  /** The quantity before it was multiplied by the bundle's, where it was. */
  ownQuantity: figure.optional(),
  /** Exact months or weeks; for a rate, its count. */
  length: fraction,
  uplift: figure,
  /** An index into the contract's `prices`. */
  price: count.optional(),
  /** A typed unit price, before the uplift. It stays when the quantity changes. */
  unitPrice: figure.optional(),
  /** What its discounts leave on the way to each total, as fractions: 0.85 after 15% off. */
  rates: z.strictObject({ system: figure, net: figure, final: figure }).optional(),
  listTotal: figure,
  systemTotal: figure,
  netTotal: figure,
  finalTotal: figure,
});
export type ContractSegment = z.output<typeof soldSegmentSchema>;

const soldChargeSchema = z.strictObject({
  definition: chargeSchema,
  /** The day on which an optional charge was removed, for good. */
  removedOn: date.optional(),
  segments: z.array(soldSegmentSchema).min(1),
});
export type ContractCharge = z.output<typeof soldChargeSchema>;

const soldLineSchema = z.strictObject({
  id: z.string().min(1),
  parent: z.string().nullable(),
  product: name,
  name,
  group: z.string(),
  startDate: date,
  endDate: z.iso.date(),
  multiplyByParent: z.boolean().optional(),
  location: shortText.optional(),
  fields: fieldValues.optional(),
  /** The primary charge first. An optional charge that was never selected is left out. */
  charges: z.array(soldChargeSchema).min(1),
});
export type ContractLine = z.output<typeof soldLineSchema>;

/** All that was sold, with the prices it was sold at, so that it can be changed whatever happens to the catalog. */
const contractSchema = z.strictObject({
  format: z.literal(1, "This release reads contract format 1."),
  currency: z.string(),
  startDate: date,
  endDate: z.iso.date(),
  /** The first day that is no longer served. */
  terminatedOn: date.optional(),
  /** `per` is the period that the price is given for. */
  prices: z.array(z.strictObject({ per: z.enum(RECURRENCES), price: priceSchema })),
  /** Flat, each option after its bundle. */
  lines: z.array(soldLineSchema),
});
export type Contract = z.output<typeof contractSchema>;

/** What people choose for a change as a whole. It takes effect on the cart's `startDate`. */
export const changeTermsSchema = z.strictObject({
  kind: z.enum(["amendment", "renewal", "termination"]),
  /** Of a renewal; `contracted` unless given. */
  prices: z.enum(["contracted", "current"]).optional(),
  /** Of a renewal at contracted prices. */
  upliftPercent: nonNegativeDecimal.optional(),
  /** Of a termination. */
  fee: nonNegativeDecimal.optional(),
});
export type ChangeTerms = z.output<typeof changeTermsSchema>;

export const changeSchema = changeTermsSchema.extend({ contract: contractSchema });
export type Change = z.output<typeof changeSchema>;
