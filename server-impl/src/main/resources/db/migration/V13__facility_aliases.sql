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

create index facility_by_name on facility using gin (name_keys) with (fastupdate = off);
create index facility_by_mark on facility using gin (mark_words) with (fastupdate = off);
create index facility_by_former_operator on facility using gin (former_operators) with (fastupdate = off);

-- No list of former operators was kept. Only an operator releases for another client, revokes another client's permit,
-- or gets the event of another client's permit. One who held a vehicle at a facility that has since been changed, and
-- never had a permit there, is taken for one too, since doubt favours the hold.
update facility set former_operators = found.operators
from (
    select facility_id, array_agg(distinct client_id) as operators
    from (
        select facility_id, keeper_id as client_id
        from vehicle_release join permit on permit.id = authorization_id
        where keeper_id <> permit.client_id
        union
        select facility_id, ended_by from permit where status = 'REVOKED' and ended_by not in (client_id, 'admin')
        union
        select data ->> 'facilityId', client_id
        from (
            select client_id, cast(convert_from(body, 'UTF8') as json) -> 'data' as data
            from event where type = 'custody.authorization.created') as created
        where data ->> 'clientId' <> client_id
        union
        select facility_id, keeper_id from releasability word
        where status = 'NOT_RELEASABLE' and source = 'API'
            and not exists (select from permit where facility_id = word.facility_id and client_id = word.keeper_id)
    ) as acted
    join facility on facility.id = facility_id
    where facility.version > 1 and client_id is distinct from operator_client_id
    group by facility_id
) as found
where found.facility_id = facility.id;
