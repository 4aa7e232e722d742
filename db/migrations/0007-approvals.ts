import type { Migration } from "./migration";

export const approvals: Migration = () => [];
