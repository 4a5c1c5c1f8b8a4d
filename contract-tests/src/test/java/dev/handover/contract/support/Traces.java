package dev.handover.contract.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Looks for texts in every table of a server, and in whatever it logs from now until this is closed. */
public final class Traces implements AutoCloseable {
    private final TestServer server;
    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final Queue<String> lines = new ConcurrentLinkedQueue<>();
    private final AppenderBase<ILoggingEvent> listener = new AppenderBase<>() {
        @Override
        protected void append(ILoggingEvent event) {
            lines.add(event.getFormattedMessage() + ThrowableProxyUtil.asString(event.getThrowableProxy()));
        }
    };

    public Traces(TestServer server) {
        this.server = server;
        listener.start();
        root.addAppender(listener);
    }

    /** The tables that hold any of these, as text in either case or as bytes, and {@code log} if that does. */
    public List<String> of(List<String> texts) {
        List<String> forms = texts.stream()
                .flatMap(text ->
                        Stream.of(text.toLowerCase(Locale.ROOT), HexFormat.of().formatHex(text.getBytes(UTF_8))))
                .toList();
        var places = new ArrayList<String>();
        for (String table : server.jdbc()
                .sql("select tablename from pg_tables where schemaname = 'public' order by 1")
                .query(String.class)
                .list()) {
            if (server.jdbc()
                    .sql("select exists (select from " + table + " t where lower(cast(t as text)) like any(:patterns))")
                    .param(
                            "patterns",
                            forms.stream().map(form -> "%" + form + "%").toArray(String[]::new))
                    .query(Boolean.class)
                    .single()) places.add(table);
        }
        if (forms.stream().anyMatch(String.join("\n", lines).toLowerCase(Locale.ROOT)::contains)) places.add("log");
        return places;
    }

    @Override
    public void close() {
        root.detachAppender(listener);
    }
}
