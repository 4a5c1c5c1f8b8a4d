-- What stands for one vehicle: a facility's word, whoever operates it, or a word that is private to one client.
create table yard_word (
    id           uuid    primary key,
    vin          text    not null,
    private_to   text    references client,
    facility_id  text    references facility,
    -- Where it was last said.
    origin       text    not null,
    address_keys text[]  not null,
    latitude     double precision,
    longitude    double precision,
    version      integer not null,
    -- As it was when the row was written, for lists. A decision works it out from the columns below.
    status       text    not null,
    -- The keeper's last report, and the check URL's last usable answer.
    own          jsonb,
    own_in_force boolean not null,
    fetched      jsonb,
    -- What a dated clearance must be later than, and the dates from far ahead that were already sent.
    latest       timestamptz,
    far_dates    text[]  not null default '{}',
    -- The clients whose permit the keeper revoked since the last clearance.
    revoked      text[]  not null default '{}',
    revoked_at   timestamptz,
    released_at  timestamptz,
    -- The client of the last release, until the vehicle is cleared for other business.
    released_to  text,
    check (private_to is not null or facility_id is not null)
);

create index yard_word_by_vin on yard_word (vin);
create unique index yard_word_one_per_facility on yard_word (facility_id, vin) where private_to is null;
create index yard_word_by_client on yard_word (private_to) where private_to is not null;
create index yard_word_private_by_facility on yard_word (facility_id) where private_to is not null;

-- Each step of a word, for the client that kept it at the time.
create table yard_history (
    seq             bigint      generated always as identity primary key,
    client_id       text        not null,
    vin             text        not null,
    at              timestamptz not null,
    change          text        not null,
    author          jsonb       not null,
    origin          text        not null,
    facility_id     text,
    status          text        not null,
    blockers        text[]      not null,
    release_to      text,
    detected_at     timestamptz,
    ignored_because text,
    -- Whether the word was the client's own rather than its facility's.
    private         boolean     not null
);

create index yard_history_by_vehicle on yard_history (vin, client_id, seq);

-- Each old row, with its report in the new form.
create temporary table old_word on commit drop as
select word.*,
    -- The text that was sent is gone. Its postal code, by which it may resemble a facility, is only in the second key.
    coalesce(
        case when deleted_at is null then word.facility_id end,
        word.address_keys[1] || coalesce(' ' || nullif(right(word.address_keys[2], 5), right(word.address_keys[1], 5)), ''),
        word.latitude || ',' || word.longitude) as origin,
    coalesce(word.keeper_id = operator_client_id or word.keeper_id = any(former_operators), false) as of_facility,
    word.keeper_id = coalesce(operator_client_id, word.keeper_id) and word.keeper_id <> all(coalesce(former_operators, '{}'))
        as of_keeper,
    source = 'CHECK_URL' and releasability_check_url is not null as of_url,
    deleted_at is not null as of_deleted,
    operator_client_id is null and detected_at > facility.updated_at as since_operator_left,
    false as stands,
    jsonb_build_object(
        'id', word.id, 'clears', status <> 'NOT_RELEASABLE', 'arrivedAt', detected_at, 'blockers', blockers,
        'releaseTo', release_to, 'releaseId', release_id,
        'heldSince', case when status = 'NOT_RELEASABLE' and source = 'API' then detected_at end,
        'author', jsonb_build_object('clientId', client.id, 'company', client.name, 'id', client.id, 'name', client.name)
    ) as report
from releasability word
join client on client.id = keeper_id
left join facility on facility.id = word.facility_id;
create index on old_word (vin);
analyze old_word;

insert into yard_history (client_id, vin, at, change, author, origin, facility_id, status, blockers, release_to, private)
select keeper_id, vin, detected_at, case status when 'RELEASABLE' then 'CLEARANCE' else 'HOLD' end, report -> 'author',
    origin, facility_id, status, blockers, release_to, not of_facility
from old_word where status <> 'UNKNOWN' order by detected_at;

-- Where no one has followed it, a former operator has since cleared for itself like any other client.
update old_word set of_facility = false, of_keeper = true where of_facility and since_operator_left and status <> 'NOT_RELEASABLE';

-- A row at a deleted facility has counted for nothing since, and no one could lift a hold that stayed there. An operator's
-- last word, if it is a hold, becomes its own about the bare site, so that a facility which it gets there takes it over.
delete from old_word word
where of_deleted and not (of_facility and status = 'NOT_RELEASABLE' and not exists (
    select from old_word later where vin = word.vin and keeper_id = word.keeper_id and detected_at > word.detected_at));

-- A former operator's hold stands unless an operator has released the vehicle since. A clearance stands only while its
-- keeper, and the check URL that gave it, do: not if another operator has spoken of the vehicle in between.
update old_word word set stands = true
where case status
    when 'NOT_RELEASABLE' then of_keeper or not of_facility or not exists (
        select from vehicle_release
        where vin = word.vin and facility_id = word.facility_id and by_operator and released_at > word.detected_at)
    when 'RELEASABLE' then of_keeper and (source = 'API' or of_url) and not (of_facility and exists (
        select from old_word later
        where vin = word.vin and facility_id = word.facility_id and of_facility and not of_keeper
            and detected_at > word.detected_at))
    end;
update old_word set of_url = false where of_url and not of_keeper;
update old_word set facility_id = null, of_facility = false, of_url = false where of_deleted;

-- All its operators' rows become one word of the facility: a standing hold first, then a standing clearance.
insert into yard_word (id, vin, private_to, facility_id, origin, address_keys, latitude, longitude, version, status,
    own, own_in_force, fetched, latest, released_at)
select distinct on (vin, facility_id, case when not of_facility then id end)
    id, vin, case when not of_facility then keeper_id end, facility_id, origin, address_keys, latitude, longitude, 1,
    case when stands then status else 'UNKNOWN' end,
    -- A check URL's yes was never the keeper's own, and must not pass for its answer to a hold.
    case when (source = 'API' and of_keeper) or (stands and not of_url) then report end,
    stands and not of_url, case when stands and of_url then report end,
    -- A date from a fast clock was stored as its arrival. So that such a clearance is not taken for new when it is
    -- resent, a hold or a release outranks every date up to a day after it that has passed by now.
    max(greatest(detected_at, released_at, case when source = 'API' and status <> 'RELEASABLE'
        then least(now(), detected_at + interval '24 hours') end)) over same_word,
    max(released_at) over same_word
from old_word
window same_word as (partition by vin, facility_id, case when not of_facility then id end)
order by vin, facility_id, case when not of_facility then id end,
    stands desc, stands and status = 'NOT_RELEASABLE' desc, of_url, of_keeper desc, detected_at desc;
analyze yard_word;

-- A client whose permit an operator revoked after the standing clearance needs a newer one.
update yard_word set revoked = barred.clients, revoked_at = barred.at, latest = greatest(latest, barred.at),
    status = case when coalesce(own, fetched) ->> 'releaseTo' = any(barred.clients) then 'UNKNOWN' else status end
from (
    select word.id, array_agg(distinct permit.client_id) as clients, max(permit.updated_at) as at
    from old_word word join permit using (vin, facility_id)
    where stands and word.status = 'RELEASABLE' and permit.status = 'REVOKED' and ended_by = keeper_id
        and permit.updated_at > detected_at and end_reason <> 'The yard cleared the vehicle for another client.'
    group by word.id) as barred
where barred.id = yard_word.id;

update yard_word set released_to = owner_id
from vehicle_release release
where release.vin = yard_word.vin and release.released_at = yard_word.released_at and status <> 'RELEASABLE';

drop table releasability;
