import { readRoute } from "@/app/_server/route";
import { findPreviewQuotes } from "@/lib/mail/preview-email";

export const GET = readRoute(findPreviewQuotes);
