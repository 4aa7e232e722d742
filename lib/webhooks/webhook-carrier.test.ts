import { Webhook } from "standardwebhooks";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { transaction } from "@/db/connection";
import { updateWebhook } from "@/db/queries/webhooks";
import { transitionQuote } from "@/lib/approvals/transition-quote";
import { deliverNext } from "@/lib/outbox/deliver-next";
import { listOutbox } from "@/lib/outbox/list-outbox";
import { retryMessage } from "@/lib/outbox/retry-message";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { useDatabase } from "@/test/support/database";
import { seedCatalog, seedQuote, seedUser } from "@/test/support/seed";
import { startReceiver } from "@/test/support/webhook-receiver";
import { deleteWebhook } from "./delete-webhook";
import { pingWebhook } from "./ping-webhook";
import { saveWebhook } from "./save-webhook";
import { WEBHOOK_EVENTS } from "./webhook";
import { webhookCarrier } from "./webhook-carrier";

useDatabase();

const carrier = webhookCarrier({ allowPrivateWebhooks: true }, async () => [{ address: "127.0.0.1" }]);
const deliver = () => deliverNext("webhook", carrier);
const log = async () => (await listOutbox(admin, listOutbox.input.parse({ kind: "webhook" }))).rows;
let admin;
let receiver;

async function listen(statuses = [], events = Object.keys(WEBHOOK_EVENTS)) {
  receiver = await startReceiver(statuses);
  return saveWebhook(admin, { url: receiver.url, events });
}

async function draft() {
  await seedCatalog(catalogWith([{ code: "A", price: { listPrice: "10", unitCost: "7.77" } }]));
  return seedQuote(admin, cartWith([{ product: "A" }]));
}

beforeEach(async () => {
  vi.stubEnv("QUOTEWRIGHT_ALLOW_PRIVATE_WEBHOOKS", "true");
  admin = await seedUser("Ada Admin", "admin");
});
afterEach(async () => {
  vi.unstubAllEnvs();
  await receiver.stop();
});

test("the chosen events arrive, signed as the specification's own library expects", async () => {
  const { secret } = await listen([], ["quote.sent", "quote.accepted"]);
  const quote = await draft();
  await transitionQuote(admin, await transitionQuote(admin, quote, { event: "send" }), { event: "accept" });
  const other = await transitionQuote(admin, await seedQuote(admin, cartWith([{ product: "A" }])), { event: "send" });
  await transitionQuote(admin, other, { event: "decline" });
  while (await deliver());
  const events = receiver.received.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  expect(events).toMatchObject([
    { type: "quote.sent" },
    {
      type: "quote.accepted",
      data: { id: quote.id, number: "Q-1001", status: "accepted", total: "10.00", currency: "USD" },
    },
    { type: "quote.sent" },
  ]);
  expect(JSON.stringify(events)).not.toContain("7.77");
});

test("a change that is rolled back tells nobody", async () => {
  await listen();
  const quote = await draft();
  const failing = transaction(async () => {
    await transitionQuote(admin, quote, { event: "send" });
    throw new Error("Later fault");
  });
  await expect(failing).rejects.toThrow("Later fault");
  expect(await log()).toEqual([]);
});

test("a failure is logged and tried again under the same id, and a redirect is not followed", async () => {
  const id = await pingWebhook(admin, await listen([500, 307]));
  for (const cause of ["500 Internal Server Error", "Redirects are not followed"]) {
    await deliver();
    expect(await log()).toMatchObject([{ status: "pending", lastError: expect.stringContaining(cause) }]);
    await retryMessage(admin, { id });
  }
  await deliver();
  expect(await log()).toMatchObject([{ status: "delivered", attempts: 3 }]);
  expect(receiver.received.map(({ path, headers }) => [path, headers["webhook-id"]])).toEqual(
    Array(3).fill(["/hook", id]),
  );
});

test("it connects to the address that was checked, under the webhook's own host name", async () => {
  const webhook = await listen();
  await updateWebhook(webhook.id, { url: `http://receiver.invalid:${receiver.port}/hook?token=secret` });
  await pingWebhook(admin, webhook);
  await deliver();
  expect(receiver.received).toMatchObject([
    { path: "/hook?token=secret", headers: { host: `receiver.invalid:${receiver.port}` } },
  ]);
  expect(JSON.stringify(await log())).not.toContain("secret");
});

test("410 and a deleted webhook end the retries", async () => {
  const webhook = await listen([410]);
  await pingWebhook(admin, webhook);
  await deliver();
  await pingWebhook(admin, webhook);
  await deleteWebhook(admin, webhook);
  await deliver();
  expect((await log()).map(({ status, lastError }) => `${status}: ${lastError}`)).toEqual([
    "failed: The webhook has been deleted.",
    "failed: The receiver answered 410 Gone.",
  ]);
});
