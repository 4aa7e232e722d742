import { serveWorker } from "@/lib/core/worker";
import { reviewFile } from "./review-file";

await serveWorker(reviewFile);
