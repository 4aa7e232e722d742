import type { Migration } from "./migration";

export const customers: Migration = () => [
  `create table customers (
    id text primary key,
    code text not null unique,
    name text not null,
    contacts text not null,
    addresses text not null,
    tax_number text,
    search text not null,
    version integer not null,
    created_at text not null,
    updated_at text not null
  )`,
  "create table tax_rates (id text primary key, name text not null unique, percent text not null, is_default integer not null)",
];
