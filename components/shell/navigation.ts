import {
  BookOpen,
  Building2,
  FileText,
  FileUp,
  FolderTree,
  House,
  LayoutTemplate,
  type LucideIcon,
  Package,
  PanelsTopLeft,
  Repeat,
  Rocket,
  Settings,
  ShieldCheck,
  Stamp,
  Workflow,
} from "lucide-react";
import type { Permission } from "@/lib/people/actor";

interface NavigationGroup {
  label?: string;
  needs?: Permission;
  links: { href: string; label: string; icon: LucideIcon; needs?: Permission }[];
}

export const NAVIGATION: NavigationGroup[] = [
  {
    links: [
      { href: "/", label: "Home", icon: House },
      { href: "/quotes", label: "Quotes", icon: FileText },
      { href: "/approvals", label: "Approvals", icon: Stamp },
      { href: "/customers", label: "Customers", icon: Building2, needs: "quote" },
      { href: "/subscriptions", label: "Subscriptions", icon: Repeat, needs: "quote" },
    ],
  },
  {
    label: "Catalog",
    needs: "administer",
    links: [
      { href: "/catalog/products", label: "Products", icon: Package },
      { href: "/catalog/categories", label: "Categories", icon: FolderTree },
      { href: "/catalog/price-books", label: "Price books", icon: BookOpen },
      { href: "/catalog/rules", label: "Rules", icon: Workflow },
      { href: "/catalog/templates", label: "Quote templates", icon: LayoutTemplate },
      { href: "/catalog/layouts", label: "Layouts", icon: PanelsTopLeft },
      { href: "/catalog/approver-groups", label: "Approver groups", icon: ShieldCheck },
      { href: "/catalog/import", label: "Import and export", icon: FileUp },
      { href: "/catalog/publish", label: "Publish", icon: Rocket },
    ],
  },
  { label: "Admin", needs: "administer", links: [{ href: "/settings", label: "Settings", icon: Settings }] },
];

export const SETTINGS_TABS = [
  { href: "/settings/company", label: "Company" },
  { href: "/settings/users", label: "Users" },
  { href: "/settings/roles", label: "Roles" },
  { href: "/settings/tax-rates", label: "Tax rates" },
  { href: "/settings/approvals", label: "Approvals" },
  { href: "/settings/email-templates", label: "Email templates" },
  { href: "/settings/outbox", label: "Outbox" },
  { href: "/settings/documents", label: "Documents" },
  { href: "/settings/api-keys", label: "API keys" },
  { href: "/settings/webhooks", label: "Webhooks" },
  { href: "/settings/audit-log", label: "Audit log" },
];
