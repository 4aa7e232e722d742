import { serveWorker } from "@/lib/core/worker";
import { planImport } from "./plan-import";

await serveWorker(planImport);
