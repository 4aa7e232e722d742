import { previewImport } from "@/lib/import/preview-import";
import { uploadRoute } from "../run-upload";

export const POST = uploadRoute(previewImport);
