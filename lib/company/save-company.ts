import { transaction } from "@/db/connection";
import { findFile } from "@/db/queries/files";
import { writeSetting } from "@/db/queries/settings";
import { audit } from "@/lib/audit/audit";
import { describeChanges } from "@/lib/audit/describe-changes";
import { operation } from "@/lib/core/operation";
import { fieldRefusal } from "@/lib/core/refusal";
import { companySchema } from "./company-schema";
import { loadCompany } from "./load-company";

const LABELS = { name: "name", address: "address", taxNumber: "tax number", timeZone: "time zone", locale: "locale" };

export const saveCompany = operation({
  needs: "administer",
  input: companySchema,
  run: (actor, company): Promise<void> =>
    transaction(async () => {
      if (company.logo && (await findFile(company.logo))?.purpose !== "image") {
        throw fieldRefusal("logo", "The logo is not an uploaded image. Upload it again.");
      }
      const before = await loadCompany();
      await writeSetting("company", company);
      const changes = [describeChanges(before, company, LABELS), before.logo !== company.logo && "logo"].filter(
        Boolean,
      );
      if (changes.length === 0) return;
      await audit(
        actor,
        "company.changed",
        { type: "company", id: "company" },
        `Changed the company's ${changes.join("; ")}`,
      );
    }),
});
