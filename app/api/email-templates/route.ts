import { readRoute } from "@/app/_server/route";
import { findTemplateOptions } from "@/lib/mail/list-email-templates";

export const GET = readRoute(findTemplateOptions);
