import type { Migration } from "./migration";

export const files: Migration = ({ blob }) => [
  `create table files (
    id text primary key,
    purpose text not null,
    name text not null,
    media_type text not null,
    size integer not null,
    sha256 text not null,
    content ${blob} not null,
    created_at text not null
  )`,
];
