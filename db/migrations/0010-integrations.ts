import type { Migration } from "./migration";

export const integrations: Migration = () => [];
