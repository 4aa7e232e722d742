import { commitImport } from "@/lib/import/commit-import";
import { uploadRoute } from "../run-upload";

export const POST = uploadRoute(commitImport);
