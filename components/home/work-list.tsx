import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Money } from "@/components/ui/formatted";
import { Link } from "@/components/ui/link";
import { Card } from "@/components/ui/page";

const SHOWN = 6;

interface WorkItem {
  href: string;
  label: string;
  name: string;
  detail: ReactNode;
  total: string;
  currency: string;
}

interface Props {
  title: string;
  items: WorkItem[];
  count: number;
  /** The full list. */
  href: string;
  empty: string;
}

export function WorkList({ title, items, count, href, empty }: Props): ReactNode {
  const more = count > SHOWN && (
    <LinkButton size="sm" variant="ghost" href={href} className="-my-1">
      Show all {count}
    </LinkButton>
  );
  return (
    <Card flush title={title} actions={more}>
      {count === 0 && <p className="px-4 py-5 text-muted">{empty}</p>}
      <ul className="divide-y">
        {items.slice(0, SHOWN).map((item) => (
          <li key={item.href}>
            <Link href={item.href} className="flex items-center gap-3 px-4 py-2 -outline-offset-2 hover:bg-canvas">
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">
                  <span className="font-normal text-muted tabular-nums">{item.label}</span> {item.name}
                </span>
                <span className="block truncate text-[13px] text-muted">{item.detail}</span>
              </span>
              <Money amount={item.total} currency={item.currency} />
            </Link>
          </li>
        ))}
      </ul>
    </Card>
  );
}
