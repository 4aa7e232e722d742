import { ChevronDown } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export const CONTROL =
  "h-8 w-full min-w-0 rounded-md border border-line-strong bg-surface px-2.5 text-ink placeholder:text-muted focus-visible:-outline-offset-1 disabled:bg-subtle disabled:text-muted aria-invalid:border-danger";

export function Input({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input className={cn(CONTROL, className)} {...props} />;
}

export function Textarea({ className, ...props }: ComponentProps<"textarea">): ReactNode {
  return <textarea rows={3} className={cn(CONTROL, "block h-auto py-1.5", className)} {...props} />;
}

export interface Option {
  value: string;
  label: string;
  /** Shown beside the label in a picker. */
  detail?: string;
}

export function optionsOf(labels: Record<string, string>): Option[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export type SelectProps = ComponentProps<"select"> & {
  options: Option[];
  /** The label of a first choice that means "none". */
  empty?: string;
};

export function Select({ options, empty, className, ...props }: SelectProps): ReactNode {
  return (
    <span className={cn("relative block", className)}>
      <select className={cn(CONTROL, "appearance-none truncate pr-7")} {...props}>
        {empty !== undefined && <option value="">{empty}</option>}
        {options.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      <ChevronDown className="pointer-events-none absolute top-2 right-2 size-4 text-muted" aria-hidden />
    </span>
  );
}

export function Checkbox({ className, ...props }: ComponentProps<"input">): ReactNode {
  return <input type="checkbox" className={cn("size-4 shrink-0 accent-accent-solid", className)} {...props} />;
}
