import { fileResponse, route } from "@/app/_server/route";
import { getImage } from "@/lib/files/images";

export const GET = route(async (actor, { input }) =>
  fileResponse(await getImage(actor, { id: input.id ?? "" }), "inline"),
);
