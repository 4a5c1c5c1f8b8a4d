-- Each restore that was not a move. A server takes no request while one is not yet secured.
create table restoration (
    seq             bigint      generated always as identity primary key,
    backup_taken_at timestamptz not null,
    -- The ids that mDocs may have been given after the backup. They are never given again, and count as revoked.
    lost_copies     int8range   not null,
    secured_at      timestamptz
);

-- The files that the schedule has made, which are the only ones that it deletes. A row is written before its file.
create table scheduled_backup (
    seq        bigint      generated always as identity primary key,
    file       text        not null unique,
    started_at timestamptz not null,
    finished   boolean     not null default false
);
