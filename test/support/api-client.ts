import { handleApiRequest } from "@/lib/api/handle-request";

/** Calls the API with a key, in this process. */
export function apiClient(key) {
  return async (method, address, body?, headers = {}) => {
    const request = new Request(`http://localhost/api/v1${address}`, {
      method,
      headers: { ...(key && { Authorization: `Bearer ${key}` }), "Content-Type": "application/json", ...headers },
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });
    const response = await handleApiRequest(request, ({ content }) => new Response(content));
    const text = await response.text();
    const data = response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : undefined;
    return { status: response.status, headers: Object.fromEntries(response.headers), text, data };
  };
}
