import { LIMITS } from "@/lib/engine/limits";

/** Cuts a made-up name to the length that names may have, and never inside a character. */
export function fitName(text: string): string {
  return text.slice(0, LIMITS.nameLength).replace(/\p{Surrogate}$/u, "");
}
