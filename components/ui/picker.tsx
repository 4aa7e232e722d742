"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Command } from "cmdk";
import { Check, ChevronDown, X } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import { cn } from "./cn";
import { CONTROL, type Option, optionsOf } from "./input";
import { Popover } from "./popover";
import { getJson } from "./requests";

const SHOWN = 50;

/** Either all the options, or a route that answers `?q=` with the matching ones. */
export interface PickerSource {
  options?: Option[];
  searchPath?: string;
  searchParams?: Record<string, string>;
}

type ListProps = PickerSource & { chosen: string[]; empty?: string; onPick: (option: Option) => void };

function OptionList({ options, searchPath, searchParams, chosen, empty, onPick }: ListProps): ReactNode {
  const [q, setQ] = useState("");
  const search = useQuery({
    queryKey: [searchPath, searchParams, q],
    queryFn: ({ signal }) => getJson<Option[]>(searchPath ?? "", { ...searchParams, q }, signal),
    enabled: searchPath !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const matches = options?.filter((option) =>
    `${option.label} ${option.detail ?? ""}`.toLowerCase().includes(q.toLowerCase()),
  );
  const found = (matches ?? search.data ?? []).slice(0, SHOWN);
  const shown = empty !== undefined && q === "" ? [{ value: "", label: empty }, ...found] : found;
  return (
    <Command shouldFilter={false} label="Search">
      <Command.Input
        value={q}
        onValueChange={setQ}
        placeholder="Search…"
        className="h-9 w-full border-b px-3 outline-none"
      />
      <Command.List className="max-h-64 overflow-y-auto p-1">
        {shown.map((option: Option) => (
          <Command.Item
            key={option.value}
            value={`=${option.value}`}
            disabled={search.isPlaceholderData}
            onSelect={() => onPick(option)}
            className="flex h-8 cursor-pointer items-center gap-2 rounded px-2 data-[selected=true]:bg-subtle"
          >
            <Check
              className={cn("size-4 shrink-0 text-accent", !chosen.includes(option.value) && "invisible")}
              aria-hidden
            />
            <span className="truncate">{option.label}</span>
            {option.detail && <span className="ml-auto truncate text-muted text-xs">{option.detail}</span>}
          </Command.Item>
        ))}
      </Command.List>
      {shown.length === 0 && (
        <p className="px-3 pb-3 text-muted">
          {search.error?.message ?? (search.isFetching ? "Searching…" : "Nothing matches.")}
        </p>
      )}
      {found.length === SHOWN && <p className="border-t px-3 py-1.5 text-muted text-xs">Type to find more.</p>}
    </Command>
  );
}

type TriggerProps = Omit<ComponentProps<"button">, "value" | "onChange">;

function PickerButton({
  list,
  text,
  muted,
  className,
  ...props
}: TriggerProps & { list: ListProps; text: string; muted: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const trigger = (
    <button
      type="button"
      role="combobox"
      aria-expanded={open}
      className={cn(CONTROL, "flex items-center gap-2 pr-2 text-left", className)}
      {...props}
    >
      <span className={cn("flex-1 truncate", muted && "text-muted")}>{text}</span>
      <ChevronDown className="size-4 shrink-0 text-muted" aria-hidden />
    </button>
  );
  function onPick(option: Option): void {
    setOpen(false);
    list.onPick(option);
  }
  return (
    <Popover
      trigger={trigger}
      label="Choices"
      open={open}
      onOpenChange={setOpen}
      modal
      className="w-(--radix-popover-trigger-width) min-w-64 p-0"
    >
      <OptionList {...list} onPick={onPick} />
    </Popover>
  );
}

/** Remembers the labels of picked options, which a search may no longer list. */
function useLabels(options: Option[] = []): [(value: string) => string | undefined, (option: Option) => void] {
  const [picked, setPicked] = useState<Option[]>([]);
  return [
    (value) => [...options, ...picked].find((option) => option.value === value)?.label,
    (option) => setPicked([...picked, option]),
  ];
}

/** A select with search. `valueLabel` names the current value when it comes from a search. */
export function Picker(
  props: PickerSource &
    TriggerProps & {
      value: string;
      onChange: (value: string) => void;
      empty?: string;
      placeholder?: string;
      valueLabel?: string;
    },
): ReactNode {
  const {
    options,
    searchPath,
    searchParams,
    value,
    onChange,
    empty,
    placeholder = "Choose…",
    valueLabel,
    ...button
  } = props;
  const [labelOf, remember] = useLabels(options);
  function onPick(option: Option): void {
    remember(option);
    onChange(option.value);
  }
  const text = value ? (labelOf(value) ?? valueLabel ?? value) : (empty ?? placeholder);
  return (
    <PickerButton
      list={{ options, searchPath, searchParams, chosen: [value], empty, onPick }}
      text={text}
      muted={!value}
      {...button}
    />
  );
}

/** `labels` names the current values when they come from a search. */
export function MultiPicker(
  props: PickerSource &
    TriggerProps & {
      value: string[];
      onChange: (value: string[]) => void;
      placeholder?: string;
      labels?: Record<string, string>;
    },
): ReactNode {
  const { options, searchPath, searchParams, value, onChange, placeholder = "Add…", labels = {}, ...button } = props;
  const [labelOf, remember] = useLabels([...(options ?? []), ...optionsOf(labels)]);
  const toggle = (item: string): void =>
    onChange(value.includes(item) ? value.filter((other) => other !== item) : [...value, item]);
  function onPick(option: Option): void {
    remember(option);
    toggle(option.value);
  }
  return (
    <div className="space-y-1.5">
      <PickerButton
        list={{ options, searchPath, searchParams, chosen: value, onPick }}
        text={placeholder}
        muted
        {...button}
      />
      {value.length > 0 && (
        <ul className="flex flex-wrap gap-1">
          {value.map((item) => (
            <li key={item} className="flex h-6 max-w-full items-center rounded bg-subtle pl-2 text-[13px]">
              <span className="truncate">{labelOf(item) ?? item}</span>
              <button
                type="button"
                aria-label={`Remove ${labelOf(item) ?? item}`}
                disabled={button.disabled}
                onClick={() => toggle(item)}
                className="grid size-6 shrink-0 place-items-center text-muted hover:text-ink"
              >
                <X className="size-3.5" aria-hidden />
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
