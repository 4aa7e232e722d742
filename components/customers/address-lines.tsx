import type { ReactNode } from "react";
import type { Address } from "@/lib/customers/customer";

export function AddressLines({
  address: { use, street, city, region, postalCode, country },
}: {
  address: Address;
}): ReactNode {
  const place = [city, region, postalCode].filter(Boolean).join(", ");
  return (
    <div>
      <p className="font-medium text-[13px]">{use === "billing" ? "Billing address" : "Shipping address"}</p>
      <p className="wrap-anywhere whitespace-pre-line text-muted">
        {[street, place, country].filter(Boolean).join("\n")}
      </p>
    </div>
  );
}
