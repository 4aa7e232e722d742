import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { stepsOfQuote } from "@/db/queries/approvals";
import { createApiKey } from "@/lib/api/keys/create-api-key";
import { decideApproval } from "@/lib/approvals/decide-approval";
import { getApprovalPlan } from "@/lib/approvals/get-approval-plan";
import { requestApproval } from "@/lib/approvals/request-approval";
import { sendQuote } from "@/lib/buyer/send-quote";
import { compileCatalog, priceCartInput } from "@/lib/engine";
import { inviteUser } from "@/lib/people/invite-user";
import { loadSampleCompany } from "@/lib/sample/load-sample-company";
import { version } from "@/package.json";
import { useDatabase } from "@/test/support/database";
import { approvalOf, seedInstallation } from "@/test/support/installation";
import { seedUser } from "@/test/support/seed";
import { runCommand, settingsFor } from "@/test/support/server";
import { factsOf } from "./facts";

const location = useDatabase("sqlite");
const readJson = (file: string) => JSON.parse(readFileSync(file, "utf8"));

async function sendSampleQuotes() {
  const [seller, approver] = [await seedUser("Sam Seller", "admin"), await seedUser("Fay Finance", "approver")];
  for (const { id } of Object.values(await loadSampleCompany(seller))) {
    if ((await getApprovalPlan(seller, { id })).toAsk.length > 0) await requestApproval(seller, { id });
    while ((await stepsOfQuote(id, "waiting")).length > 0) await decideApproval(approver, await approvalOf(id));
    await sendQuote(seller, { id });
  }
}

test(`writes the fixtures of release ${version}`, async () => {
  await sendSampleQuotes();
  const { admin } = await seedInstallation();
  await inviteUser(admin, { name: "Ivy Invited", email: "ivy@example.com", roles: ["rep", "channel"] });
  await createApiKey(admin, { name: "CRM", userId: admin.id, roles: ["rep"] });

  const backup = await runCommand(["backup"], settingsFor(location));
  expect(backup).toMatchObject({ code: 0 });
  const catalog = readJson("examples/catalog.json");
  const carts = readdirSync("examples/carts").map((file) => {
    const cart = { today: "2027-01-01", ...readJson(`examples/carts/${file}`) };
    return { cart, grandTotal: priceCartInput(compileCatalog(catalog), cart, cart.today).grandTotal };
  });
  const folder = `test/upgrade/releases/${version}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, "database.db.gz"), gzipSync(readFileSync(backup.stdout.trim()), { level: 9 }));
  for (const [name, content] of Object.entries({ catalog, carts, facts: await factsOf(location) })) {
    writeFileSync(path.join(folder, `${name}.json`), `${JSON.stringify(content)}\n`);
  }
});
