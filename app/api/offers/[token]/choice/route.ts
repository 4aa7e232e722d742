import { publicRoute } from "@/app/_server/route";
import { viewChoice } from "@/lib/buyer/buyer-view";

export const GET = publicRoute(({ request, input: { token = "" } }) =>
  viewChoice({ token, taken: new URL(request.url).searchParams.getAll("with") }),
);
