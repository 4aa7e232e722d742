"use client";

import { useEffect, useEffectEvent } from "react";
import { useFormContext } from "react-hook-form";

/** Calls back when a person changes a field, and not when the form is reset or a list is reordered. */
export function useFieldChange<Value>(name: string, onChange: (value: Value) => void): void {
  const { watch, getValues } = useFormContext();
  const notify = useEffectEvent(() => onChange(getValues(name)));
  useEffect(
    () => watch((_values, event) => event.type === "change" && event.name === name && notify()).unsubscribe,
    [watch, name],
  );
}
