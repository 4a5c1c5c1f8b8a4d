-- Deleting a row erases the driver's details. The person stays, as a mapped key.
create table saved_driver (
    id            uuid        primary key,
    seq           bigint      generated always as identity,
    client_id     text        not null,
    person_id     text        not null,
    name          text        not null,
    language      text        not null,
    sealed_phone  bytea,
    phone_since   timestamptz,
    -- A keyed hash of the client, the person, the state and the number.
    licence_hash  bytea,
    licence_since timestamptz,
    version       integer     not null,
    created_at    timestamptz not null,
    updated_at    timestamptz not null,
    unique (client_id, person_id),
    foreign key (client_id, person_id) references person,
    check ((sealed_phone is null) = (phone_since is null)),
    check ((licence_hash is null) = (licence_since is null))
);

create index saved_driver_by_client on saved_driver (client_id, seq);

-- The outbox, and for 30 days its log.
create table message (
    id            uuid        primary key,
    seq           bigint      generated always as identity,
    client_id     text        not null,
    purpose       text        not null,
    -- A permit, a load or a saved driver.
    about         uuid        not null,
    channel       text        not null,
    -- Masked, and erased with its driver.
    recipient     text,
    driver_id     uuid,
    -- The address and the words, for as long as they may have to be sent.
    sealed_letter bytea,
    status        text        not null,
    attempts      integer     not null default 0,
    -- Counts the claims, so that a node whose lease has lapsed records nothing.
    turn          integer     not null default 0,
    -- The provider's id.
    reference     text,
    failure_code  text,
    failure       text,
    -- The next try or question, or the end of a node's lease. Null when nothing is left to do.
    due_at        timestamptz,
    useful_until  timestamptz not null,
    created_at    timestamptz not null,
    updated_at    timestamptz not null,
    check ((status = 'queued') = (sealed_letter is not null))
);

create index message_due on message (due_at) where due_at is not null;
create index message_by_client on message (client_id, seq);
create index message_by_about on message (about);
create index message_by_driver on message (driver_id) where driver_id is not null;

create table message_settings (
    client_id           text    primary key references client,
    require_texted_code boolean not null
);

-- An offer whose latest invitation went by text. It outlives the invitation, as the gate asks how a phone got its copy.
create table texted_invitation (
    subject_id  uuid        primary key,
    -- What its messages are about: the permit, or its load.
    about       uuid        not null,
    driver_id   uuid        not null,
    phone_since timestamptz not null
);

alter table invitation
    -- Both are null for a code that was given to the dispatcher. A texted link has no live code until it is opened.
    add tx_code_expires_at timestamptz,
    add tx_codes_left      integer;
