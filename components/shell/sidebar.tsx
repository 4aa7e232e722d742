"use client";

import { Menu as MenuIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { cn } from "@/components/ui/cn";
import { Link } from "@/components/ui/link";
import { type Actor, can, type Permission } from "@/lib/people/actor";
import { AccountMenu } from "./account-menu";
import { NAVIGATION } from "./navigation";
import { Wordmark } from "./wordmark";

export function Sidebar({ actor, companyName }: { actor: Actor; companyName: string }): ReactNode {
  const path = usePathname();
  const [open, setOpen] = useState(false);
  const allowed = ({ needs }: { needs?: Permission }): boolean => !needs || can(actor, needs);
  return (
    <header className="flex shrink-0 flex-col border-b bg-surface lg:sticky lg:top-0 lg:h-dvh lg:w-52 lg:border-r lg:border-b-0">
      <div className="flex h-14 shrink-0 items-center justify-between px-4">
        <Wordmark className="text-[15px]" />
        <IconButton
          label="Menu"
          icon={MenuIcon}
          aria-expanded={open}
          className="lg:hidden"
          onClick={() => setOpen(!open)}
        />
      </div>
      <div className={cn("min-h-0 flex-1 flex-col lg:flex", open ? "flex" : "hidden")}>
        <nav aria-label="Main" className="flex-1 space-y-4 overflow-y-auto px-2 py-1">
          {NAVIGATION.filter(allowed).map((group) => (
            <div key={group.label ?? ""}>
              {group.label && <p className="px-2 pb-1 font-medium text-muted text-xs">{group.label}</p>}
              {group.links.filter(allowed).map(({ href, label, icon: Icon }) => (
                <Link
                  key={href}
                  href={href}
                  onClick={() => setOpen(false)}
                  aria-current={path === href || path.startsWith(`${href}/`) ? "page" : undefined}
                  className="flex h-8 items-center gap-2.5 rounded-md px-2 font-medium text-muted hover:bg-subtle hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent"
                >
                  <Icon className="size-4" aria-hidden />
                  {label}
                </Link>
              ))}
            </div>
          ))}
        </nav>
        <AccountMenu name={actor.name} companyName={companyName} />
      </div>
    </header>
  );
}
