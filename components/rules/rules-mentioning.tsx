"use client";

import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/page";
import { getJson } from "@/components/ui/requests";
import { type Column, Table } from "@/components/ui/table";
import type { MentioningRule } from "@/lib/rules/find-mentioning-rules";
import { rowHref } from "@/lib/rules/rule-address";
import { RULE_COLUMNS } from "./rule-columns";

const TITLE = "Rules that mention this product";
const COLUMNS: Column<MentioningRule>[] = [
  ...RULE_COLUMNS,
  { header: "Names", cell: ({ category }) => (category ? `Its category ${category}` : "The product") },
];

/** For a saved product. Its own rules are not listed, since its editor shows them. */
export function RulesMentioning({ code }: { code: string }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ["rules-mentioning", code],
    queryFn: ({ signal }) => getJson<MentioningRule[]>("/api/rules/mentions", { code }, signal),
  });
  return (
    <Card flush title={TITLE} description="On quote templates and on other products.">
      {data?.length ? (
        <Table label={TITLE} columns={COLUMNS} rows={data} rowKey={rowHref} />
      ) : (
        <p className="p-4 text-muted">{error?.message ?? (data ? "No other rule mentions it." : "Looking…")}</p>
      )}
    </Card>
  );
}
