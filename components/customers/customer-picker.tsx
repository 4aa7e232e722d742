"use client";

import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import type { ControlProps } from "@/components/ui/field";
import { Picker } from "@/components/ui/picker";
import { CustomerDialog } from "./customer-dialog";

interface Props extends ControlProps {
  value: string;
  valueLabel?: string;
  disabled?: boolean;
  onChange: (id: string) => void;
}

/** Chooses a customer, or makes one on the spot. */
export function CustomerPicker({ valueLabel, ...picker }: Props): ReactNode {
  const [adding, setAdding] = useState(false);
  const [made, setMade] = useState<{ id: string; name: string }>();
  return (
    <div className="flex gap-2">
      <Picker
        searchPath="/api/customers"
        empty="No customer yet"
        valueLabel={made?.id === picker.value ? made.name : valueLabel}
        {...picker}
      />
      {!picker.disabled && (
        <Button icon={Plus} aria-label="Add a new one" onClick={() => setAdding(true)}>
          New
        </Button>
      )}
      {adding && (
        <CustomerDialog
          onClose={() => setAdding(false)}
          onSaved={(customer) => {
            setMade(customer);
            picker.onChange(customer.id);
          }}
        />
      )}
    </div>
  );
}
