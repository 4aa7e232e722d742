import type { Migration } from "./migration";

export const outbox: Migration = () => [
  `create table outbox (
    id text primary key,
    kind text not null,
    topic text,
    recipient text not null,
    summary text not null,
    payload text not null,
    status text not null,
    attempts integer not null,
    due_at text not null,
    is_under_way integer not null,
    last_error text,
    search text not null,
    created_at text not null,
    delivered_at text
  )`,
  "create index outbox_due on outbox (kind, status, due_at)",
  "create index outbox_topic on outbox (topic, id)",
  `create table email_templates (
    id text primary key,
    name text not null unique,
    purpose text not null,
    format text not null,
    subject text not null,
    body text not null,
    stamp text not null
  )`,
];
