import type { Migration } from "./migration";

export const subscriptions: Migration = () => [
  `create table subscriptions (
    id text primary key,
    number integer not null unique,
    owner_id text not null references users (id),
    customer_id text references customers (id),
    name text not null,
    version integer not null,
    currency text not null,
    start_date text not null,
    end_date text not null,
    terminated_on text,
    recurs integer not null,
    value text not null,
    closing_mrr text not null,
    search text not null,
    created_at text not null,
    updated_at text not null
  )`,
  "create index subscriptions_owner on subscriptions (owner_id, end_date)",
  "create index subscriptions_customer on subscriptions (customer_id)",
  "create index subscriptions_end on subscriptions (end_date)",
  `create table subscription_versions (
    subscription_id text not null references subscriptions (id),
    version integer not null,
    quote_id text not null unique references quotes (id),
    catalog_version integer not null,
    effective_date text not null,
    delta text not null,
    contract text not null,
    order_actions text not null,
    created_at text not null,
    primary key (subscription_id, version)
  )`,
  // The row is written before its quote, which cannot be priced without it.
  `create table quote_changes (
    quote_id text primary key references quotes (id) on delete cascade deferrable initially deferred,
    subscription_id text not null references subscriptions (id),
    base_version integer not null,
    terms text not null
  )`,
  "create index quote_changes_subscription on quote_changes (subscription_id)",
];
