import type { Option } from "@/components/ui/input";
import { CURRENCIES } from "@/lib/engine/money/currency";

const COMMON = ["USD", "EUR", "GBP", "JPY", "CAD", "AUD", "CHF"];
const names = new Intl.DisplayNames("en", { type: "currency" });

export const CURRENCY_OPTIONS: Option[] = [...new Set([...COMMON, ...CURRENCIES])].map((code) => ({
  value: code,
  label: code,
  detail: names.of(code),
}));
