import { createHash } from "node:crypto";
import { closing, type Location, openDriver } from "@/db/location";
import { findFile } from "@/db/queries/files";
import { findQuote } from "@/db/queries/quotes";
import { loadDraft } from "@/lib/catalog/draft";
import { publishedCatalog } from "@/lib/catalog/published";
import { loadActor } from "@/lib/people/load-actor";
import { priceQuote } from "@/lib/quotes/price-quote";
import { syncQuote } from "@/lib/quotes/sync-quote";
import { getSubscription } from "@/lib/subscriptions/get-subscription";

/** What every later release must still find in an installation, read through the app's own code. */
export function factsOf(location: Location) {
  return closing(openDriver(location), async (driver) => {
    const column = async (sql: string) => (await driver.read(sql, [])).map(([value]) => value);
    const byId = async (table: string, read) =>
      Object.fromEntries(
        await Promise.all((await column(`select id from ${table}`)).map(async (id) => [id, await read(id)])),
      );
    const people = await byId("users", loadActor);
    const admin = Object.values(people).find((person) => person?.roles.includes("admin"));
    const tables = (await driver.tables()).filter((table) => table !== "migrations");
    return {
      rows: Object.fromEntries(
        await Promise.all(tables.map(async (table) => [table, (await column(`select count(*) from ${table}`))[0]])),
      ),
      people,
      draftEntities: (await loadDraft()).entities.length,
      products: await Promise.all(
        (await column("select number from catalog_versions order by number")).map(
          async (number) => (await publishedCatalog(number)).catalog.products.size,
        ),
      ),
      files: await byId("files", async (id) =>
        createHash("sha256")
          .update((await findFile(id)).content)
          .digest("hex"),
      ),
      subscriptions: await byId("subscriptions", async (id) => Boolean(await getSubscription(admin, { id }))),
      quotes: await byId("quotes", async (id) => {
        const { label, status, lineCount } = (await syncQuote(admin, { id })).view;
        // A draft is priced afresh, on whatever day this runs.
        if (status === "draft") return { label, status };
        const { currency, total, grandTotal, lines } = (await priceQuote(await findQuote(id))).result;
        return { label, status, lineCount, currency, total, grandTotal, lines: lines.map((line) => line.netTotal) };
      }),
    };
  });
}
