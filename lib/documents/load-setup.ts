import { findCustomer } from "@/db/queries/customers";
import { allTemplateFiles } from "@/db/queries/document-templates";
import { findUser } from "@/db/queries/people";
import type { Quote } from "@/db/queries/quotes";
import { loadCompany } from "@/lib/company/load-company";
import { fieldRefusal } from "@/lib/core/refusal";
import type { Actor } from "@/lib/people/actor";
import { renameInDocument, renamesBackTo } from "@/lib/publishing/template-renames";
import type { DocumentChoice, DocumentSetup } from "./document-setup";
import { templatesFor } from "./templates/load-templates";
import type { Parties } from "./view/parties";

async function loadParties(quote: Quote): Promise<Parties> {
  const customer = quote.customerId ? await findCustomer(quote.customerId) : undefined;
  const owner = await findUser(quote.ownerId);
  return {
    company: await loadCompany(),
    customer: customer && {
      name: customer.name,
      code: customer.code,
      taxNumber: customer.taxNumber,
      addresses: customer.addresses,
    },
    contact: quote.contact ?? undefined,
    owner: owner && { name: owner.name, email: owner.email },
  };
}

export async function loadSetup(actor: Actor, quote: Quote, choice: DocumentChoice): Promise<DocumentSetup> {
  const row = (await templatesFor(actor)).find(({ id }) => id === (choice.template ?? id));
  if (!row) {
    const why = choice.template
      ? "This document template is gone, or is not for your role."
      : "No document template is open to your role. Ask an admin.";
    throw fieldRefusal("template", why);
  }
  const sections = row.data.sections.filter(
    ({ inclusion, title }) => inclusion === "always" || (choice.sections?.includes(title) ?? inclusion === "ticked"),
  );
  const used = (await allTemplateFiles()).filter(({ id }) => sections.some(({ file }) => file === id));
  return {
    template: renameInDocument({ ...row.data, sections }, await renamesBackTo(quote.catalogVersion)),
    files: Object.fromEntries(used.map(({ id, fileId, format }) => [id, { fileId, format }])),
    parties: await loadParties(quote),
    createdAt: new Date().toISOString(),
  };
}
