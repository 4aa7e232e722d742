"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useRef, useState } from "react";
import { toast } from "sonner";
import { addProductAction } from "@/app/(app)/catalog/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { NumberField, PickerField, SelectField, TextField } from "@/components/ui/fields";
import { Form, FormActions, SubmitButton, useActionForm } from "@/components/ui/form";
import { entityHref } from "@/lib/catalog/addresses";
import { RECURRENCE_OPTIONS } from "@/lib/catalog/price-words";
import { codeFromName, FIRST_BOOK, FIRST_CATEGORY, quickProductSchema } from "@/lib/catalog/quick-product-schema";
import type { PriceBook } from "@/lib/engine/schema/catalog";
import type { Recurrence } from "@/lib/engine/schema/product";
import { CURRENCY_OPTIONS } from "../currency-options";
import { EntityPickerField } from "../entity-picker";

interface Props {
  books: PriceBook[];
  /** The bundle that the product is made for. */
  bundle?: { recurrence: Recurrence; category?: string };
  /** `more` tells that the dialog stays open for another product. */
  onCreated: (code: string, more: boolean) => void;
  onClose: () => void;
}

/** The least that a product needs to be quoted. */
export function NewProductDialog({ books, bundle, onCreated, onClose }: Props): ReactNode {
  const router = useRouter();
  const another = useRef(false);
  const form = useActionForm({
    schema: quickProductSchema,
    defaultValues: {
      recurrence: bundle?.recurrence ?? "oneTime",
      bundleRecurrence: bundle?.recurrence,
      category: bundle?.category,
      priceBook: books[0]?.name,
      currency: "USD",
    },
    action: addProductAction,
    onDone({ code, name }) {
      toast.success(`Added ${name} to the draft`);
      onCreated(code, another.current);
      router.refresh();
      if (!another.current) return onClose();
      for (const field of ["name", "code", "listPrice"]) form.setValue(field, "");
      form.setFocus("name");
    },
  });
  const [name, book, chosenCurrency] = form.watch(["name", "priceBook", "currency"]);
  const currency = books.find((other) => other.name === book)?.currency ?? chosenCurrency;
  async function createAndStay(): Promise<void> {
    another.current = true;
    await form.submit();
    another.current = false;
  }
  return (
    <Dialog
      title="New product"
      description="Tiers, further charges, options and rules can follow in its editor."
      onClose={onClose}
    >
      <Form form={form}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField name="name" label="Name" autoComplete="off" />
          <TextField
            name="code"
            label="Code"
            autoComplete="off"
            placeholder={codeFromName(name ?? "") || "Made from the name"}
          />
          <NumberField name="listPrice" label="Price" suffix={currency} />
          <SelectField name="recurrence" label="Billed" options={RECURRENCE_OPTIONS} />
          {books.length > 0 ? (
            <SelectField
              name="priceBook"
              label="Price book"
              options={books.map((one) => ({ value: one.name, label: one.name }))}
            />
          ) : (
            <PickerField
              name="currency"
              label="Currency"
              options={CURRENCY_OPTIONS}
              hint={`Of your first price book, “${FIRST_BOOK}”.`}
            />
          )}
          <EntityPickerField kind="category" name="category" label="Category" placeholder={FIRST_CATEGORY} />
        </div>
        <FormActions>
          <Button onClick={createAndStay}>Create and add another</Button>
          <SubmitButton>Create</SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}

export function NewProductButton({ books }: { books: PriceBook[] }): ReactNode {
  const router = useRouter();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={Plus} onClick={() => setOpen(true)}>
        New product
      </Button>
      {open && (
        <NewProductDialog
          books={books}
          onCreated={(code, more) => more || router.push(entityHref("product", code))}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
