import type { Migration } from "./migration";

export const integrations: Migration = () => [
  `create table api_keys (
    id text primary key,
    name text not null,
    hash text not null unique,
    hint text not null,
    user_id text not null references users (id),
    roles text not null,
    read_only integer not null,
    created_at text not null,
    revoked_at text,
    last_used_at text,
    rate_minute text not null,
    rate_count integer not null
  )`,
  `create table api_replies (
    key_id text not null references api_keys (id),
    idempotency_key text not null,
    request_hash text not null,
    reply text,
    created_at text not null,
    primary key (key_id, idempotency_key)
  )`,
  "create index api_replies_age on api_replies (created_at)",
  `create table webhooks (
    id text primary key,
    url text not null,
    events text not null,
    secret text not null,
    active integer not null,
    created_at text not null
  )`,
];
