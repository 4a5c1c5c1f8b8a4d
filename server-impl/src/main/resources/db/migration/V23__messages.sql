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
