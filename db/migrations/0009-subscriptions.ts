import type { Migration } from "./migration";

export const subscriptions: Migration = () => [];
