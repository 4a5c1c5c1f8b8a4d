-- The last sequence given to each client's events about each vehicle. It outlives the events, so that none is used twice.
create table event_sequence (
    vin       text   not null,
    client_id text   not null,
    last      bigint not null,
    primary key (vin, client_id)
);

-- A secret "is encoded" if Standard Webhooks' signature uses the key inside its whsec_ form. Those of 1.0.0 never are.
-- Without a max_concurrency, the server's setting counts.
alter table subscription
    add ordered                    boolean not null default false,
    add content_type               text    not null default 'application/json',
    add sealed_headers             bytea,
    add secret_is_encoded          boolean not null default false,
    add previous_secret_is_encoded boolean not null default false,
    add max_concurrency            integer,
    add disable_after_failures     integer,
    add failures_in_a_row          integer not null default 0;

-- Every delivery has its event's vin, so that a subscription can become ordered at any time.
-- One "is put off" if its due_at is only that of the delivery ahead of it.
alter table delivery_queue
    add vin                  text collate "C",
    add is_put_off           boolean not null default false,
    add with_previous_secret boolean not null default false;

update delivery_queue set vin = event.vin from event where seq = event_seq and event.vin is not null;

create index delivery_queue_by_vehicle on delivery_queue (subscription_id, vin, event_seq) where vin is not null;

-- Deliveries that have died, until relay.delivery.dead is published for them.
create table delivery_death (
    seq             bigint  generated always as identity primary key,
    subscription_id uuid    not null,
    event_seq       bigint  not null,
    number          integer not null
);
