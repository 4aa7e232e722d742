import { serveWorker } from "@/lib/core/worker";
import { type Sheet, type SheetFormat, writeSheet } from "./write-sheet";

await serveWorker(({ format, sheet }: { format: SheetFormat; sheet: string }) =>
  writeSheet(format, JSON.parse(sheet) as Sheet),
);
