import { z } from "zod";
import { LIMITS } from "@/lib/engine/limits";
import {
  cartHeaderSchema,
  chargeChoiceSchema,
  discountSchema,
  lineChoicesSchema,
  lineSchema,
} from "@/lib/engine/schema/cart";
import { nestsTooDeep } from "@/lib/engine/schema/read-shape";
import { decimal, fieldValue, name, nonNegativeDecimal, positiveDecimal } from "@/lib/engine/schema/scalars";

type Clearable<Shape extends Record<string, z.ZodType>> = {
  [Key in keyof Shape]: z.ZodOptional<z.ZodNullable<Shape[Key]>>;
};

/** Changes to some of these fields. Null takes a choice back, and a field left out stays as it is. */
function changesTo<Shape extends Record<string, z.ZodType>>(shape: Shape): z.ZodObject<Clearable<Shape>> {
  const entries = Object.entries(shape).map(([key, field]) => [key, field.nullish()]);
  return z.strictObject(Object.fromEntries(entries) as Clearable<Shape>);
}

const lineChanges = changesTo(lineChoicesSchema.omit({ id: true, product: true, actions: true }).shape);
const chargeChanges = changesTo(chargeChoiceSchema.shape);
const headerChanges = changesTo(cartHeaderSchema.omit({ priceBook: true, template: true, actions: true }).shape).extend(
  {
    priceBook: name.optional(),
  },
);
export type LineChanges = z.output<typeof lineChanges>;
export type ChargeChanges = z.output<typeof chargeChanges>;

const many = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  z
    .array(item)
    .max(LIMITS.linesPerCart, `A quote may have at most ${LIMITS.linesPerCart.toLocaleString("en-US")} lines.`);

export const wholeLine = z
  .unknown()
  .refine((line) => !nestsTooDeep({ lines: [line] }), `Bundles may be nested at most ${LIMITS.bundleDepth} deep.`)
  .pipe(lineSchema);
const selection = many(name).min(1, "Select at least one line.");

export const commandSchema = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("setHeader"), set: headerChanges }),
  z.strictObject({ type: z.literal("setField"), line: name.optional(), name, value: fieldValue }),
  z.strictObject({ type: z.literal("pressAction"), line: name.optional(), name }),
  z.strictObject({ type: z.literal("releaseAction"), line: name.optional(), name }),
  /** Finds the quote discount that gives this total. */
  z.strictObject({ type: z.literal("makeTotal"), total: nonNegativeDecimal }),
  /** Bundles come with their default options. */
  z.strictObject({
    type: z.literal("addProducts"),
    items: many(z.strictObject({ id: name, product: name, quantity: decimal.optional(), group: name.optional() })),
  }),
  /** Replaces the top-level line with this id, options and all, or adds it. */
  z.strictObject({ type: z.literal("putLine"), line: wholeLine }),
  z.strictObject({ type: z.literal("setLine"), id: name, set: lineChanges }),
  /** For a secondary charge. */
  z.strictObject({ type: z.literal("setCharge"), id: name, charge: name, set: chargeChanges }),
  z.strictObject({ type: z.literal("removeLines"), ids: selection }),
  z.strictObject({ type: z.literal("duplicateLines"), ids: selection }),
  z.strictObject({
    type: z.literal("moveLine"),
    id: name,
    to: z.union([z.enum(["up", "down"]), z.strictObject({ placeOf: name })]),
  }),
  /** Passes over products that allow no discount. */
  z.strictObject({
    type: z.literal("discountLines"),
    ids: selection,
    discount: discountSchema.nullable(),
    withOptions: z.boolean(),
  }),
  /** Sets every unlocked dated charge of these lines and their options. */
  z.strictObject({ type: z.literal("setTerms"), ids: selection, months: positiveDecimal }),
  /** What an edit answers with as its undo: top-level lines to take out, and to put at these indexes. */
  z.strictObject({
    type: z.literal("restore"),
    header: cartHeaderSchema.optional(),
    remove: many(name),
    put: many(z.strictObject({ index: z.number().int().min(0), line: wholeLine })),
  }),
]);

export type Command = z.output<typeof commandSchema>;
export type CommandOf<Type extends Command["type"]> = Extract<Command, { type: Type }>;

export const MOST_COMMANDS = 200;
export const commandsSchema = z.array(commandSchema).max(MOST_COMMANDS);
