-- What came of looking the origin up, which gives its warning or its attribution.
alter table permit add lookup text not null default 'NONE';

-- One answer serves every spelling with its key. 1.0.0 took the first match whether or not it fitted, so a row without a
-- lookup is asked about once more.
delete from geocode where latitude is null;
alter table geocode
    add key    text,
    add lookup text not null default 'NONE';
create index geocode_by_key on geocode (key);

-- 1.0.0 kept only the keys of a hold's or a clearance's origin, and they may lack words of it. Its text is in the events for as
-- long as those are kept. Each row here is the last report with one text, and whether a clearance came after it.
create temporary table sent on commit drop as
select distinct on (word_id, origin) word_id, origin, seq, holds,
    seq > coalesce(max(seq) filter (where not holds) over (partition by word_id), 0) as unlifted,
    seq = max(seq) over (partition by word_id) as newest
from (
    select word.id as word_id, seq, data ->> 'originAddress' as origin, data ->> 'releasable' = 'false' as holds
    from yard_word word
    join (
        select seq, client_id, vin, cast(replace(convert_from(body, 'UTF8'), '\u0000', '\u0020') as json) -> 'data' as data
        from event
        where type = 'custody.releasability.updated' and position(convert_to('"originFormattedAddress":"', 'UTF8') in body) > 0
        offset 0) as told
        on told.vin = word.vin and client_id = coalesce(private_to, own -> 'author' ->> 'clientId')
    where starts_with(replace(data ->> 'originFormattedAddress', ',', '') || ' ', word.address_keys[1] || ' ')
        and data ->> 'originAddress' is not null) as reports
order by word_id, origin, seq desc;
create index on sent (word_id);
analyze sent;

-- A facility's hold also binds wherever the origins in its history are.
update yard_history step set origin = sent.origin
from yard_word word join sent on word_id = word.id and newest
where step.vin = word.vin and step.origin = word.origin and step.client_id = coalesce(private_to, own -> 'author' ->> 'clientId')
    and (step.change = 'HOLD') = holds;

-- Holds at what were taken for one site replaced each other. Each text gets its hold back, wherever it now turns out to be.
insert into yard_word (id, vin, private_to, origin, address_keys, latitude, longitude, version, status, own, own_in_force,
    latest, released_at)
select gen_random_uuid(), vin, private_to, sent.origin, address_keys, latitude, longitude, version, status, own, own_in_force,
    latest, released_at
from yard_word word join sent on word_id = word.id
where private_to is not null and status = 'NOT_RELEASABLE' and own_in_force and unlifted
    and (not newest or facility_id is not null) and sent.origin !~* '^LOC-';

update yard_word word set origin = sent.origin
from sent where word_id = word.id and newest and private_to is not null and (status = 'NOT_RELEASABLE') = holds;

-- Where the text is gone, a hold keeps its old keys as remnants, and so goes on binding every origin that gave them.
update yard_word word set address_keys = array(select '?' || unnest(address_keys))
where status = 'NOT_RELEASABLE' and not exists (
    select from yard_word original join sent on word_id = original.id
    where original.vin = word.vin and holds and (original.id = word.id or sent.origin = word.origin));

-- The tables whose keys the next server to start must make anew from their origins, and how far it has come.
create table site_rebuild (
    table_name text primary key,
    done_up_to uuid not null default '00000000-0000-0000-0000-000000000000'
);

-- A facility's keys are made anew where this is null.
alter table facility alter name_keys drop not null;

-- A migration calls this whenever the rules for addresses change. It asks nothing of an empty database, which may be about to
-- take a backup's rows.
create procedure rebuild_site_keys() language sql as $$
    update facility set name_keys = null, marks = null;
    update geocode set key = null;
    -- Two active permits may turn out to be at one site, and both must stay. The rule itself is applied under the vehicle's lock.
    update permit set site_key = cast(id as text) where facility_id is null and status in ('PENDING', 'ASSIGNED');
    delete from site_rebuild;
    insert into site_rebuild (table_name)
    select unnest(array['permit', 'yard_word', 'verification', 'vehicle_release']) where exists (select from client);
$$;

call rebuild_site_keys();
