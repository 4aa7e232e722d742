import type { ReactNode } from "react";
import { TextField } from "@/components/ui/fields";

export function NewPasswordField(): ReactNode {
  return (
    <TextField
      name="password"
      label="New password"
      type="password"
      autoComplete="new-password"
      hint="At least 10 characters."
    />
  );
}
