import { fileResponse } from "@/app/_server/route";
import { handleApiRequest } from "@/lib/api/handle-request";

const handle = (request: Request): Promise<Response> => handleApiRequest(request, fileResponse);

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
