import { toast } from "sonner";

/** Fetched rather than linked, so that a refusal is a message and not a page of JSON. */
export async function download(url: string): Promise<void> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) {
    const failure = await response?.json().catch(() => undefined);
    toast.error(failure?.message ?? "The server could not be reached. Check your connection and try again.");
    return;
  }
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await response.blob());
  link.download = /filename="([^"]*)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ?? "";
  link.click();
  URL.revokeObjectURL(link.href);
}
