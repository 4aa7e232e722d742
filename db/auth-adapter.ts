import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { db } from "./connection";
import { accounts, sessions, users, verifications } from "./schema/people";

export const authAdapter = drizzleAdapter(db, {
  provider: "sqlite",
  schema: { user: users, session: sessions, account: accounts, verification: verifications },
});
