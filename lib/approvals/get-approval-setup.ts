import { z } from "zod";
import { allUsers } from "@/db/queries/people";
import { entityHref } from "@/lib/catalog/addresses";
import { loadDraft } from "@/lib/catalog/draft";
import { operation } from "@/lib/core/operation";
import { splitList } from "@/lib/engine/collections";
import type { Catalog } from "@/lib/engine/schema/catalog";
import type { ApprovalSettings } from "./approval-settings";
import { loadApprovalSettings } from "./panel";

export interface StrayAddress {
  address: string;
  /** The group or the rule that lists it. */
  place: string;
  href: string;
}

export interface ApprovalSetup {
  settings: ApprovalSettings;
  /** Everyone with an active account. */
  people: { name: string; email: string; roles: string[] }[];
  /** Approvers' addresses in the draft catalog that none of them has. */
  strays: StrayAddress[];
}

function listedAddresses({ approverGroups, products, templates }: Catalog): StrayAddress[] {
  const owners = [
    ...products.map(({ code, name, rules }) => ({ kind: "product" as const, key: code, name, rules })),
    ...templates.map(({ name, rules }) => ({ kind: "template" as const, key: name, name, rules })),
  ];
  const inGroups = approverGroups.flatMap(({ name, emails, standIns }) =>
    [...new Set([...emails, ...standIns.emails])].map((address) => ({
      address,
      place: `Group ${name}`,
      href: entityHref("approverGroup", name),
    })),
  );
  const inRules = owners.flatMap(({ kind, key, name, rules }) =>
    rules.flatMap((rule, i) =>
      [...new Set(splitList(rule.actionParams.approvers))].map((address) => ({
        address,
        place: `Rule ${rule.name} of ${name}`,
        href: entityHref(kind, key, `rules.${i}.actionParams.approvers`),
      })),
    ),
  );
  return [...inGroups, ...inRules];
}

export const getApprovalSetup = operation({
  needs: "administer",
  input: z.object({}),
  async run(): Promise<ApprovalSetup> {
    const active = (await allUsers()).filter((user) => user.active);
    const known = new Set(active.map((user) => user.email.toLowerCase()));
    return {
      settings: await loadApprovalSettings(),
      people: active.map(({ name, email, roles }) => ({ name, email, roles })),
      strays: listedAddresses((await loadDraft()).catalog).filter(({ address }) => !known.has(address.toLowerCase())),
    };
  },
});
