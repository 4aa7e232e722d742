"use client";

import type { ReactNode } from "react";
import { signInAction } from "@/app/(entry)/actions";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, useActionForm } from "@/components/ui/form";
import { signInSchema } from "@/lib/people/person";

export function SignInForm({ destination }: { destination: string }): ReactNode {
  const form = useActionForm({
    schema: signInSchema,
    action: signInAction,
    onDone: () => location.assign(destination),
  });
  return (
    <Form form={form}>
      <TextField name="email" label="Email" type="email" autoComplete="username" autoFocus />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
      <SubmitButton className="w-full">Sign in</SubmitButton>
    </Form>
  );
}
