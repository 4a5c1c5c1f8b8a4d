-- address_keys, name_keys, marks and mark_words follow from the name, the address and the aliases. A server that starts
-- makes them anew wherever marks is null, so a migration asks for that by setting it to null.
alter table facility
    add aliases          text[] not null default '{}',
    add name_keys        text[] not null default '{}',
    -- Sets of words. An origin that has all the words of one resembles the facility.
    add marks            text[],
    -- One word of each mark, to find it by.
    add mark_words       text[] not null default '{}',
    add former_operators text[] not null default '{}';

drop index facility_by_latitude;
create index facility_by_position on facility (latitude, longitude);
create index facility_by_name on facility using gin (name_keys) with (fastupdate = off);
create index facility_by_mark on facility using gin (mark_words) with (fastupdate = off);
create index facility_by_former_operator on facility using gin (former_operators) with (fastupdate = off);

-- No list of former operators was kept. Only an operator releases for another client, approves its driver, revokes its
-- permit or gets that permit's events. One who held a vehicle before the facility's last change, and never had a permit
-- there, is taken for one too, since doubt favours the hold.
update facility set former_operators = found.operators
from (
    select facility_id, array_agg(distinct client_id) as operators
    from (
        select facility_id, acts.client_id
        from (
            select cast(authorization_id as text) as permit_id, keeper_id as client_id from vehicle_release
            union all
            select cast(authorization_id as text), keeper_id from gate_approval
            union all
            select cast(id as text), ended_by from permit where status = 'REVOKED' and ended_by <> 'admin'
            union all
            -- Read as text, so that no event can make the upgrade fail.
            select left(split_part(encode(body, 'escape'), '"authorizationId":"', 2), 36), client_id
            from event where type in ('custody.authorization.created', 'custody.authorization.cancelled')
        ) as acts
        join permit on cast(permit.id as text) = permit_id and permit.client_id <> acts.client_id
        union
        select facility_id, keeper_id from releasability word join facility on facility.id = facility_id
        where status = 'NOT_RELEASABLE' and (source = 'API' or releasability_check_url is null)
            and detected_at <= facility.updated_at
            and not exists (select from permit where facility_id = word.facility_id and client_id = word.keeper_id)
    ) as acted
    join facility on facility.id = facility_id
    where facility.version > 1 and client_id is distinct from operator_client_id
    group by facility_id
) as found
where found.facility_id = facility.id;
