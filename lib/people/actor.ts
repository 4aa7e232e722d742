export const PERMISSIONS = {
  administer: "Manage the catalog, people and settings",
  quote: "Create quotes and customers",
  seeAllQuotes: "See everyone's quotes",
  seeCosts: "See costs and margins",
} as const;
export type Permission = keyof typeof PERMISSIONS;

/** The person an operation runs for. */
export interface Actor {
  id: string;
  name: string;
  email: string;
  roles: string[];
  permissions: Permission[];
  /** Their own choice; without one, the company's. */
  locale: string | null;
}

export function can(actor: Actor, permission: Permission): boolean {
  return actor.permissions.includes(permission);
}

/** With everyone's quotes come their subscriptions and approval requests. */
export function seesAllQuotes(actor: Actor): boolean {
  return can(actor, "seeAllQuotes") || can(actor, "administer");
}
