import { z } from "zod";
import { idsOfJoinedUsers } from "@/db/queries/credentials";
import { allUsers } from "@/db/queries/people";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page, pageOf } from "@/lib/core/paging";
import type { UserStatus } from "./person";

export interface UserRow {
  id: string;
  name: string;
  email: string;
  roles: string[];
  status: UserStatus;
  createdAt: string;
}

export async function userRows(): Promise<UserRow[]> {
  const joined = await idsOfJoinedUsers();
  return (await allUsers()).map(({ id, name, email, roles, active, createdAt }) => {
    const whileActive = joined.has(id) ? "active" : "invited";
    return { id, name, email, roles, status: active ? whileActive : "deactivated", createdAt: createdAt.toISOString() };
  });
}

const filter = z.string().optional().catch(undefined);

export const listUsers = operation({
  needs: "administer",
  input: listQuerySchema.extend({ role: filter, status: filter }),
  run: async (_actor, { role, status, ...query }): Promise<Page<UserRow>> => {
    const rows = (await userRows()).filter(
      (user) => (!role || user.roles.includes(role)) && (!status || user.status === status),
    );
    return pageOf(rows, query, {
      text: (user) => [user.name, user.email, ...user.roles].join(" "),
      sorts: {
        name: (user) => user.name,
        email: (user) => user.email,
        status: (user) => user.status,
        added: (user) => user.createdAt,
      },
    });
  },
});
