import { strFromU8, unzipSync } from "fflate";
import { extractText } from "unpdf";
import { transaction } from "@/db/connection";
import { writeSetting } from "@/db/queries/settings";
import { companySchema } from "@/lib/company/company-schema";
import { saveCustomer } from "@/lib/customers/save-customer";
import { cartWith, catalogWith } from "./catalogs";
import { monthly } from "./pricing";
import { seedCatalog, seedQuote, seedUser } from "./seed";

/** The text of each page, with every run of white space as one space. */
export async function pdfPages(content: Uint8Array) {
  const { text } = await extractText(new Uint8Array(content));
  return text.map((page) => page.replace(/\s+/g, " "));
}

export const pdfText = async (content: Uint8Array) => (await pdfPages(content)).join(" ");

export const partOf = (content: Uint8Array, part: string) => strFromU8(unzipSync(new Uint8Array(content))[part]);

/** The paragraphs of a part of a Word file. */
export function wordText(content: Uint8Array, part = "document") {
  return partOf(content, `word/${part}.xml`)
    .split(/<\/w:p>|<w:p\/>/)
    .slice(0, -1)
    .map((xml) =>
      xml
        .replaceAll("<w:br/>", "\n")
        .replace(/<[^>]+>/g, "")
        .replaceAll("&lt;", "<")
        .replaceAll("&gt;", ">")
        .replaceAll("&amp;", "&"),
    );
}

export const OFFER_PRODUCTS = [
  {
    code: "PLAT",
    name: "Platform",
    description: "Hosted workspace, per user",
    charges: [monthly(), { type: "Setup", minQuantity: "1" }],
    groups: [{ name: "extras", options: [{ product: "ANA" }] }],
    price: [
      { listPrice: "40", unitCost: "13.37" },
      { charge: "Setup", listPrice: "500" },
    ],
  },
  { code: "ANA", name: "Analytics", charges: [monthly({ cascadeTerm: true })], price: "15" },
  { code: "TRAIN", name: "Training day", price: { listPrice: "900", unitCost: "444.44" } },
];

/** 4,770.00 for the platform and 900.00 for its option, with an optional training day at 900.00, and 10% tax. */
export const OFFER_CART = cartWith(
  [
    {
      product: "PLAT",
      quantity: "10",
      term: "12",
      note: "Would have paid list price",
      discount: { unit: "percent", value: "10" },
      options: [{ product: "ANA", quantity: "5" }],
    },
    { product: "TRAIN", optional: true },
  ],
  { name: "Workspace rollout", taxes: [{ name: "VAT", percent: "10" }] },
);

/** A company, a rep, an admin, and a quote to a customer that is ready to send. */
export async function seedOffer({ catalog = {}, cart = {}, products = OFFER_PRODUCTS as object[] } = {}) {
  const company = companySchema.parse({ name: "Fernhill Tools", address: "1 Example Way\nSpringfield" });
  await transaction(() => writeSetting("company", company));
  await seedCatalog(catalogWith(products, catalog));
  const [rep, admin] = [await seedUser("Rae Rep", "rep"), await seedUser("Ada Admin", "admin")];
  const contact = { name: "Bea Buyer", email: "bea@example.com", title: "Head of IT" };
  const customer = {
    name: "Larkspur Labs",
    contacts: [contact],
    addresses: [{ street: "22 Sample Street", city: "Exampleton", country: "Ireland" }],
  };
  const { id: customerId } = await saveCustomer(rep, customer);
  const quote = await seedQuote(rep, { ...OFFER_CART, ...cart }, { customerId, contact });
  return { rep, admin, quote, id: quote.id, customerId };
}
