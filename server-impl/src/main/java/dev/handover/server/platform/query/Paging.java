package dev.handover.server.platform.query;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Vault;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Pages through rows by their {@code seq} column. The token is sealed, since a counter would show others' volume. */
@Component
public final class Paging {
    public static final int DEFAULT_LIMIT = 50;
    private static final String PURPOSE = "page token";

    private final JdbcClient jdbc;
    private final Vault vault;

    Paging(JdbcClient jdbc, Vault vault) {
        this.jdbc = jdbc;
        this.vault = vault;
    }

    /** Runs {@code select}, which must yield {@code seq} and end before its WHERE. */
    public <T> Page<T> newestFirst(
            String select, Where where, @Nullable Integer limit, @Nullable String nextToken, RowMapper<T> mapper) {
        if (nextToken != null) where.and("seq < " + where.bind(position(nextToken)));
        return page(select + where.sql() + " order by seq desc", where, limit, mapper);
    }

    /**
     * The same for the rows of a table with an {@code id} that lie in any of some ranges. Joined by OR, the ranges would be read
     * whole and sorted, so each gives a page of its own first.
     */
    public <T> Page<T> newestFirst(
            String select,
            String table,
            List<Range> ranges,
            Where where,
            @Nullable Integer limit,
            @Nullable String nextToken,
            RowMapper<T> mapper) {
        if (nextToken != null) where.and("seq < " + where.bind(position(nextToken)));
        if (ranges.isEmpty()) return new Page<>(List.of(), null);
        String ids = ranges.stream()
                .map(range -> range.newest(table, where, requireNonNullElse(limit, DEFAULT_LIMIT) + 1))
                .collect(Collectors.joining(" union all "));
        return page(select + " where id = any(array(" + ids + ")) order by seq desc", where, limit, mapper);
    }

    public <T> Page<T> oldestFirst(
            String select, Where where, @Nullable Integer limit, @Nullable String nextToken, RowMapper<T> mapper) {
        if (nextToken != null) where.and("seq > " + where.bind(position(nextToken)));
        return page(select + where.sql() + " order by seq", where, limit, mapper);
    }

    /** Pages through a list that is already in memory, by position. */
    public <T> Page<T> of(List<T> all, @Nullable Integer limit, @Nullable String nextToken) {
        int from = (int) Math.min(all.size(), nextToken == null ? 0 : position(nextToken));
        int to = Math.min(all.size(), from + requireNonNullElse(limit, DEFAULT_LIMIT));
        return new Page<>(all.subList(from, to), to < all.size() ? token(to) : null);
    }

    public String token(long position) {
        return Crypto.base64Url(vault.seal(PURPOSE, String.valueOf(position)));
    }

    public long position(String nextToken) {
        return position("nextToken", nextToken);
    }

    /** Reads a token that came in the named field. */
    public long position(String field, String token) {
        Optional<byte[]> opened;
        try {
            opened = vault.tryOpen(PURPOSE, Base64.getUrlDecoder().decode(token.strip()));
        } catch (IllegalArgumentException notBase64) {
            opened = Optional.empty();
        }
        return opened.map(bytes -> Long.parseLong(new String(bytes, UTF_8)))
                .orElseThrow(() -> Refusal.invalid(field, "is not a token from an earlier page"));
    }

    private <T> Page<T> page(String sql, Where where, @Nullable Integer limit, RowMapper<T> mapper) {
        int size = requireNonNullElse(limit, DEFAULT_LIMIT);
        var rows = jdbc.sql(sql + " limit " + (size + 1))
                .params(where.parameters())
                .query((row, n) -> Map.entry(row.getLong("seq"), mapper.mapRow(row, n)))
                .list();
        return new Page<>(
                rows.stream().limit(size).map(Map.Entry::getValue).toList(),
                rows.size() > size ? token(rows.get(size - 1).getKey()) : null);
    }
}
