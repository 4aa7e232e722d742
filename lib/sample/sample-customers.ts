import type { z } from "zod";
import type { customerSchema } from "@/lib/customers/customer";

export const SAMPLE_CUSTOMERS = {
  haulage: {
    name: "Bramblewick Haulage",
    contacts: [
      {
        name: "Odile Marsh",
        title: "Fleet director",
        email: "odile@bramblewick.example.com",
        phone: "+1 614 555 0142",
      },
      { name: "Tobias Wren", title: "Purchasing", email: "tobias@bramblewick.example.com" },
    ],
    addresses: [
      { street: "400 Sample Parkway", city: "Columbus", region: "OH", postalCode: "43215", country: "United States" },
      { use: "shipping", street: "12 Depot Lane", city: "Dayton", region: "OH", country: "United States" },
    ],
  },
  dairy: {
    name: "Moonpenny Dairies",
    contacts: [{ name: "Priya Thistle", title: "Head of logistics", email: "priya@moonpenny.example.com" }],
    addresses: [
      { street: "8 Example Road", city: "Madison", region: "WI", postalCode: "53703", country: "United States" },
    ],
  },
  freight: {
    name: "Wombat Creek Freight",
    contacts: [{ name: "Callum Reed", title: "Depot manager", email: "callum@wombatcreek.example.com" }],
    addresses: [
      { street: "77 Placeholder Street", city: "Sydney", region: "NSW", postalCode: "2000", country: "Australia" },
    ],
  },
  couriers: {
    name: "Tulpenwiel Koeriers",
    contacts: [{ name: "Femke Zwaluw", title: "Operations lead", email: "femke@tulpenwiel.example.com" }],
    addresses: [{ street: "Voorbeeldkade 5", city: "Utrecht", postalCode: "3511 AA", country: "Netherlands" }],
  },
} satisfies Record<string, z.input<typeof customerSchema>>;
