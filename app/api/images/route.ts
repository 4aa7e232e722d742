import { readUpload, route } from "@/app/_server/route";
import { MAX_IMAGE_MEGABYTES, uploadImage } from "@/lib/files/images";

export const POST = route(async (actor, { request }) =>
  uploadImage(actor, await readUpload(request, MAX_IMAGE_MEGABYTES)),
);
