alter table custody_session
    add delivered_at     timestamptz,
    add position_checked boolean,
    -- From the destination, if the delivery was far from it.
    add far_km           double precision;

-- The deliver_by whose passing has been dealt with.
alter table permit add deliver_by_seen timestamptz;

create index permit_by_unseen_deadline on permit (deliver_by) where deliver_by is distinct from deliver_by_seen;

-- The latest change of a permit's destination.
create table redirection (
    permit_id  uuid        primary key references permit,
    reason     text,
    changed_at timestamptz not null
);

-- The receiver's latest word. It may come before the driver's phone has reported a pickup, so it belongs to no session.
create table receipt (
    permit_id    uuid        primary key references permit,
    verdict      text        not null,
    missing      boolean     not null,
    name         text        not null,
    notes        text,
    link_made_by text        not null,
    link_sent_to text,
    recorded_at  timestamptz not null
);

-- What a phone was answered for each step that it signed, so that the step counts once.
create table phone_step (
    permit_id uuid not null references permit,
    id        uuid not null,
    answer    json not null,
    primary key (permit_id, id)
);

create table receiver_link (
    id          uuid        primary key,
    secret_hash bytea       not null unique,
    client_id   text        not null references client,
    destination text        not null,
    author      json        not null,
    sent_to     text,
    expires_at  timestamptz not null
);

create index receiver_link_by_client on receiver_link (client_id);

create table receiver_link_vehicle (
    link_id       uuid    not null references receiver_link,
    permit_id     uuid    not null references permit,
    place         integer not null,
    words         integer not null default 0,
    -- The change of destination that ended the link for this vehicle.
    redirected_at timestamptz,
    reason        text,
    primary key (link_id, permit_id)
);

create index receiver_link_vehicle_by_permit on receiver_link_vehicle (permit_id);
