import { expect, onTestFinished, test } from "vitest";
import { listMessages } from "@/db/queries/outbox";
import { findQuote } from "@/db/queries/quotes";
import { listQuerySchema } from "@/lib/core/paging";
import { clientOf, sessionOf } from "@/test/support/client";
import { useDatabase } from "@/test/support/database";
import { PIXEL, seedShop } from "@/test/support/installation";
import { startSmtp } from "@/test/support/smtp";
import { useServers } from "./serve";

const serve = useServers(useDatabase("postgres"));
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, i) => make(i)));
const ADD_KIT = { type: "addProducts", items: [{ id: "kit", product: "KIT" }] };

test("two servers on one PostgreSQL database act as one", async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  const session = await sessionOf((await seedShop()).admin);
  const servers = await times(2, () => serve({ SMTP_URL: smtp.url, MAIL_FROM: "quotes@example.com" }));
  const clients = servers.map((server) => clientOf(server.url, session));
  const [a, b] = clients;
  const create = async (client) => (await client.act("createQuoteAction", {})).value.id;

  // Quote numbers stay unique, and leave no gap.
  const ids = await times(20, (i) => create(clients[i % 2]));
  const numbers = await Promise.all(ids.map(async (id) => (await findQuote(id)).number));
  expect(numbers.sort()).toEqual(await times(20, (i) => 1001 + i));

  // Of two edits on one version, one is refused, and both servers then show the other.
  for (const id of ids.slice(0, 5)) {
    await times(2, (i) => clients[i].view(id));
    const edits = await times(2, (i) =>
      clients[i].edit(id, 1, ADD_KIT, { type: "setHeader", set: { name: `From ${i}` } }),
    );
    expect(edits.map((edit) => edit.kind ?? "saved").sort()).toEqual(["conflict", "saved"]);
    const saved = { name: `From ${edits.findIndex((edit) => edit.ok)}`, version: 2, figures: { total: "100.00" } };
    for (const client of clients) expect((await client.view(id)).value.view).toMatchObject(saved);
  }

  // A change to the draft on one is published by the other, and both price with it.
  await b.send("/api/catalog/status");
  const change = {
    book: "Main",
    code: "KIT",
    charge: "Standard Price",
    day: "2026-01-01",
    was: "100",
    listPrice: "125",
  };
  expect(await a.act("setListPriceAction", change)).toMatchObject({ ok: true });
  expect(await b.act("publishDraftAction", {})).toMatchObject({ ok: true });
  for (const client of clients)
    expect((await client.edit(await create(client), 1, ADD_KIT)).value.view.figures.total).toBe("125.00");

  // A file given to one is served by the other.
  const body = new FormData();
  body.set("file", new File([PIXEL], "logo.png"));
  const image = await (await a.send("/api/images", { method: "POST", body })).json();
  expect(Buffer.from(await (await b.send(`/api/images/${image.id}`)).arrayBuffer())).toEqual(PIXEL);

  // Each mail is taken by one.
  const addresses = await times(20, (i) => `person${i}@example.com`);
  await times(20, (i) =>
    clients[i % 2].act("inviteUserAction", { name: "New", email: addresses[i], roles: ["rep"], mail: true }),
  );
  for (const address of addresses) await smtp.mailTo(address);
  expect(await times(2, (i) => servers[i].stop("SIGTERM"))).toEqual([0, 0]);
  expect(smtp.mails.flatMap((mail) => mail.recipients).sort()).toEqual(addresses.sort());
  const { rows } = await listMessages(listQuerySchema.parse({}), {});
  expect(rows.map(({ status, attempts }) => [status, attempts])).toEqual(addresses.map(() => ["delivered", 1]));
});
