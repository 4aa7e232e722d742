import { Refusal } from "@/lib/core/refusal";

export const MOST_JOBS_PER_LINK = 3;

const running = new Map<string, number>();

/** Documents are made one at a time, so one link must not be able to keep everyone else waiting. */
export async function withinLimit<Value>(token: string, work: () => Promise<Value>): Promise<Value> {
  const count = (): number => running.get(token) ?? 0;
  if (count() >= MOST_JOBS_PER_LINK)
    throw new Refusal("tooMany", "Your document is still being made. Try again in a moment.");
  running.set(token, count() + 1);
  try {
    return await work();
  } finally {
    if (count() > 1) running.set(token, count() - 1);
    else running.delete(token);
  }
}
