"use client";

import { createContext, use } from "react";
import { createFormat, type Format } from "@/lib/format/format";

export const FormatContext = createContext<Format>(createFormat("en-US", "UTC"));

export function useFormat(): Format {
  return use(FormatContext);
}
