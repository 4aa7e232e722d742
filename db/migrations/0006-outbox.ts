import type { Migration } from "./migration";

export const outbox: Migration = () => [];
