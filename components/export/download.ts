import { toast } from "sonner";
import { UNREACHABLE } from "@/components/ui/requests";

/** Fetched rather than linked, so that a refusal is a message and not a page of JSON. */
export async function download(url: string): Promise<void> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) {
    const failure = await response?.json().catch(() => undefined);
    toast.error(failure?.message ?? UNREACHABLE.message);
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = /filename="([^"]*)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "";
  link.click();
  URL.revokeObjectURL(link.href);
}
