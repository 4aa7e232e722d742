import type { ReactNode } from "react";
import { CheckboxListField } from "@/components/ui/checkbox-list-field";
import { TextField } from "@/components/ui/fields";
import type { Option } from "@/components/ui/input";

export function UserFields({ roles }: { roles: Option[] }): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" autoComplete="off" />
      <TextField name="email" label="Email" type="email" autoComplete="off" />
      <CheckboxListField name="roles" label="Roles" options={roles} />
    </>
  );
}
