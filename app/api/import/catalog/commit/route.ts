import { importCatalog } from "@/lib/import/catalog/import-catalog";
import { IMPORT_LIMITS } from "@/lib/import/limits";
import { uploadRoute } from "../../run-upload";

export const POST = uploadRoute(importCatalog, IMPORT_LIMITS.catalogMegabytes);
