import type { Migration } from "./migration";

export const documents: Migration = () => [];
