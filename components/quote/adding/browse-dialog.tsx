"use client";

import { ChevronRight, Folder, type LucideIcon, Package } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox, Input } from "@/components/ui/input";
import { Notice } from "@/components/ui/notice";
import { numberToType } from "@/lib/format/typed-number";
import { newLineId } from "@/lib/quotes/line-tree";
import type { Offer, Shelf } from "@/lib/quotes/screen/offers";
import { DialogButtons, useDialogSave } from "../edit-dialog";
import { useAnswer } from "../store/use-answer";
import { TypedField } from "../typed-field";
import { readNumber } from "../typed-values";
import { useNotation } from "../use-notation";

function Picture({ image, icon: Icon, className }: { image?: string; icon: LucideIcon; className: string }): ReactNode {
  return (
    <span className={cn("grid shrink-0 place-items-center overflow-hidden rounded-md bg-subtle text-muted", className)}>
      {image ? (
        // biome-ignore lint/performance/noImgElement: the image is behind the sign-in, where Next's optimiser cannot fetch it.
        <img
          src={`/api/images/${encodeURIComponent(image)}`}
          alt=""
          loading="lazy"
          className="size-full object-cover"
        />
      ) : (
        <Icon className="size-4" aria-hidden />
      )}
    </span>
  );
}

function Shelves({
  shelves,
  current,
  onOpen,
}: {
  shelves: Shelf[];
  current?: string;
  onOpen: (name?: string) => void;
}): ReactNode {
  const pathTo = (name?: string): string[] =>
    name ? [...pathTo(shelves.find((shelf) => shelf.name === name)?.parent), name] : [];
  return (
    <nav aria-label="Categories" className="space-y-2">
      <div className="flex flex-wrap items-center gap-1 text-[13px]">
        {[undefined, ...pathTo(current)].map((name) => (
          <span key={name ?? ""} className="flex items-center gap-1">
            {name && <ChevronRight className="size-3.5 text-muted" aria-hidden />}
            <button
              type="button"
              aria-current={name === current || undefined}
              className={name === current ? "font-medium" : "link"}
              onClick={() => onOpen(name)}
            >
              {name ?? "All products"}
            </button>
          </span>
        ))}
      </div>
      <div className="flex max-h-28 flex-wrap gap-2 overflow-y-auto empty:hidden">
        {shelves
          .filter(({ parent }) => parent === current)
          .map(({ name, image }) => (
            <button
              key={name}
              type="button"
              className="flex items-center gap-2 rounded-lg border p-1 pr-3 font-medium -outline-offset-2 hover:bg-canvas"
              onClick={() => onOpen(name)}
            >
              <Picture image={image} icon={Folder} className="size-9" />
              {name}
            </button>
          ))}
      </div>
    </nav>
  );
}

/** Quantities by product code. Null is the product's default. */
type Basket = ReadonlyMap<string, string | null>;

function OfferCard({
  offer,
  basket,
  onChange,
}: {
  offer: Offer;
  basket: Basket;
  onChange: (basket: Basket) => void;
}): ReactNode {
  const notation = useNotation();
  const { code, name } = offer;
  const chosen = basket.has(code);
  const toggle = (): void =>
    onChange(chosen ? new Map([...basket].filter(([other]) => other !== code)) : new Map(basket).set(code, null));
  return (
    <li
      className={cn(
        "flex items-center gap-2 rounded-lg border pr-2",
        chosen ? "border-accent bg-accent-soft" : "hover:bg-canvas",
      )}
    >
      {/* biome-ignore lint/a11y/noLabelWithoutControl: Checkbox is the control. */}
      <label className="flex min-w-0 flex-1 cursor-pointer items-center gap-3 p-2 pl-3" title={offer.description}>
        <Checkbox aria-label={name} checked={chosen} onChange={toggle} />
        <Picture image={offer.image} icon={Package} className="size-14" />
        <span className="min-w-0 *:block *:truncate">
          <span className="font-medium">{name}</span>
          <span className="text-muted text-xs">{offer.description ?? code}</span>
          <span className="mt-0.5 text-xs tabular-nums">{offer.price}</span>
        </span>
      </label>
      {chosen && (
        <TypedField
          hideLabel
          label={`Quantity of ${name}`}
          placeholder="Quantity"
          className="w-22 shrink-0"
          text={numberToType(basket.get(code) ?? "", notation.locale)}
          read={(text) => readNumber(text, notation)}
          onCommit={(quantity) => void onChange(new Map(basket).set(code, quantity))}
        />
      )}
    </li>
  );
}

export function BrowseDialog({ table: group, onClose }: { table?: string; onClose: () => void }): ReactNode {
  const [search, setSearch] = useState<{ q: string; category?: string; earlier: number[] }>({ q: "", earlier: [] });
  const [basket, setBasket] = useState<Basket>(new Map());
  const { q, category, earlier } = search;
  const skip = earlier.at(-1) ?? 0;
  const shelves = useAnswer({ ask: "shelves", group }).data ?? [];
  const { data, error } = useAnswer({ ask: "offers", group, q, category, skip });
  const { save, busy, refusal } = useDialogSave(onClose);
  function add(): void {
    const items = [...basket].map(([product, quantity]) => ({
      id: newLineId(),
      product,
      quantity: quantity ?? undefined,
      group,
    }));
    void save([{ type: "addProducts", items }], items[0]?.id);
  }
  return (
    <Dialog size="xl" title="Browse the catalog" onClose={onClose}>
      <div className="space-y-3">
        <Input
          type="search"
          aria-label="Search products"
          placeholder="Search by name or code"
          maxLength={200}
          value={q}
          onChange={({ target }) => setSearch({ q: target.value, category, earlier: [] })}
        />
        <Shelves
          shelves={shelves}
          current={category}
          onOpen={(name) => setSearch({ q, category: name, earlier: [] })}
        />
        <div key={`${category} ${skip}`} className="relative h-[min(26rem,45dvh)] overflow-y-auto">
          <ul aria-label="Products" className="grid grid-cols-1 gap-2 md:grid-cols-2">
            {data?.offers.map((offer) => (
              <OfferCard key={offer.code} offer={offer} basket={basket} onChange={setBasket} />
            ))}
          </ul>
          {data?.offers.length === 0 && <p className="py-12 text-center text-muted">Nothing on offer matches.</p>}
        </div>
        {(error || refusal) && <Notice tone="danger">{error?.message ?? refusal}</Notice>}
      </div>
      <DialogButtons
        label={basket.size > 1 ? `Add ${basket.size} products` : "Add to quote"}
        busy={busy}
        disabled={basket.size === 0}
        onConfirm={add}
        onClose={onClose}
      >
        {(skip > 0 || data?.more) && (
          <span className="flex gap-2">
            <Button disabled={skip === 0} onClick={() => setSearch({ ...search, earlier: earlier.slice(0, -1) })}>
              Previous
            </Button>
            <Button
              disabled={!data?.more}
              onClick={() => setSearch({ ...search, earlier: [...earlier, skip + (data?.offers.length ?? 0)] })}
            >
              Next
            </Button>
          </span>
        )}
      </DialogButtons>
    </Dialog>
  );
}
