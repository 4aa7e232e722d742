import { z } from "zod";
import { type Customer, findCustomer, listCustomerRows } from "@/db/queries/customers";
import { operation } from "@/lib/core/operation";
import { listQuerySchema } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { name } from "@/lib/engine/schema/scalars";

export const listCustomers = operation({
  needs: "quote",
  input: listQuerySchema,
  run: (_actor, query) => listCustomerRows(query),
});

/** Choices for a picker. */
export const searchCustomers = operation({
  needs: "quote",
  input: listQuerySchema,
  run: async (_actor, query) =>
    (await listCustomerRows(query)).rows.map(({ id, name, code }) => ({ value: id, label: name, detail: code })),
});

export const getCustomer = operation({
  needs: "quote",
  input: z.object({ id: name }),
  async run(_actor, { id }): Promise<Customer> {
    const customer = await findCustomer(id);
    if (!customer) throw new Refusal("notFound", "This customer does not exist.");
    return customer;
  },
});
