import type { ReactNode } from "react";
import { ExportButton } from "@/components/export/export-button";
import { Card } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import type { ImportKind } from "@/lib/import/fields";

const HELP = {
  products: {
    text: "A code, a name and a price are enough. A code that you already have is updated.",
    exportLabel: "Export all products",
    headers: ["Code", "Name", "Category", "Billing", "From", "To", "Price"],
    rows: [
      ["00417", "Label printer", "Hardware > Printers", "", "", "", "249.00"],
      ["SEAT", "Team seat", "Software", "Monthly", "1", "50", "12.00"],
      ["SEAT", "Team seat", "Software", "Monthly", "51", "", "9.50"],
    ],
  },
  customers: {
    text: "A company name is enough. Repeat a customer for more contacts or addresses.",
    exportLabel: "Export all customers",
    headers: ["Code", "Company", "Contact", "Email", "City", "Country"],
    rows: [
      ["C-204", "Example Freight", "Ida Marsh", "ida@example.com", "Leeds", "United Kingdom"],
      ["C-204", "Example Freight", "Tom Reed", "tom@example.com", "", ""],
    ],
  },
};

export function SheetHelp({ kind }: { kind: ImportKind }): ReactNode {
  const { text, exportLabel, headers, rows } = HELP[kind];
  return (
    <Card
      flush
      title="What a sheet may look like"
      description={text}
      actions={<ExportButton list={kind} label={exportLabel} />}
    >
      <Table
        label={`Example of ${kind}`}
        rows={rows}
        rowKey={(row) => row.join()}
        columns={headers.map((header, index) => ({
          header,
          figure: ["From", "To", "Price"].includes(header),
          cell: (row: string[]) => row[index],
        }))}
      />
    </Card>
  );
}
