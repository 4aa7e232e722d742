import type { Catalog } from "@/lib/engine/schema/catalog";
import type { Layout } from "@/lib/engine/schema/layout";
import type { Owner } from "@/lib/engine/variables/vocabulary";
import { ownerFrom } from "./outline";

export interface LayoutInUse {
  /** Without the inputs and types that have no name yet. */
  layout: Layout;
  /** The first product or template that uses it, or else a stand-in. Its formulas see this owner's names. */
  owner: Owner;
  /** The names of all that use it. */
  users: string[];
  /** The draft with the layout as it is being built. */
  catalog?: Catalog;
}

const isNamed = ({ name }: { name?: string }): boolean => Boolean(name);

/** Sets a layout that is being built into the draft, under the name that it was saved by. */
export function placeLayout(draft: Catalog | undefined, typed: Layout, savedAs = " unsaved"): LayoutInUse {
  const layout: Layout = {
    ...typed,
    name: savedAs,
    types: typed.types.filter(isNamed).map((type) => ({ ...type, parts: type.parts.filter(isNamed) })),
    actions: typed.actions.filter(isNamed),
    tabs: typed.tabs.map((tab) => ({
      ...tab,
      sections: tab.sections.map((section) => ({ ...section, inputs: section.inputs.filter(isNamed) })),
    })),
  };
  const owners: Owner[] = (layout.kind === "quote" ? draft?.templates : draft?.products) ?? [];
  const users = owners.filter((owner) => owner.layout === savedAs);
  const standIn = ownerFrom({
    name: "Sample",
    layout: savedAs,
    code: layout.kind === "product" ? "SAMPLE" : undefined,
  });
  return {
    layout,
    owner: users[0] ?? standIn,
    users: users.map(({ name }) => name),
    catalog: draft && { ...draft, layouts: [...draft.layouts.filter(({ name }) => name !== savedAs), layout] },
  };
}
