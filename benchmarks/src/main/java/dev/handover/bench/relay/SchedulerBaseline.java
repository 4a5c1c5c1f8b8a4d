package dev.handover.bench.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.serializer.Serializer;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.zaxxer.hikari.HikariDataSource;
import dev.handover.bench.lab.Endpoint;
import dev.handover.bench.lab.Lab;
import dev.handover.bench.lab.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The same work on db-scheduler, given every fair advantage: lock-and-fetch polling, a connection pool that never runs
 * short, bodies stored as raw bytes, and the attempt recorded in the same commit that removes its task.
 */
final class SchedulerBaseline {
    private static final String TABLES = """
            create table scheduled_tasks (
                task_name text not null, task_instance text not null, task_data bytea, execution_time timestamptz not null,
                picked boolean not null, picked_by text, last_success timestamptz, last_failure timestamptz,
                consecutive_failures int, last_heartbeat timestamptz, version bigint not null, priority smallint,
                primary key (task_name, task_instance));
            create index on scheduled_tasks (execution_time);
            create index on scheduled_tasks (last_heartbeat)""";

    private final Lab lab;
    private final List<Endpoint> endpoints;
    private final Sample sample;
    private final int threads;

    SchedulerBaseline(Lab lab, List<Endpoint> endpoints, Sample sample, int threads) {
        this.lab = lab;
        this.endpoints = endpoints;
        this.sample = sample;
        this.threads = threads;
    }

    double drain(int count) throws Exception {
        var connections = PoolingHttpClientConnectionManagerBuilder.create()
                .setMaxConnTotal(threads * 10)
                .setMaxConnPerRoute(threads)
                .build();
        try (var pool = new HikariDataSource();
                var http = HttpClients.createMinimal(connections)) {
            pool.setJdbcUrl(lab.newDatabase());
            pool.setMaximumPoolSize(Math.min(threads + 4, 80));
            var jdbc = JdbcClient.create(pool);
            fill(pool, jdbc, count);
            var transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
            var task = Tasks.custom("deliver", byte[].class)
                    .execute((instance, context) -> deliver(instance, http, jdbc, transactions));
            Scheduler scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(pool), task)
                    .threads(threads)
                    .pollUsingLockAndFetch(4.0, 20.0)
                    .pollingInterval(Duration.ofMillis(100))
                    .serializer(new RawBytes())
                    .build();
            long expected = Endpoint.receivedBy(endpoints) + count;
            long start = System.nanoTime();
            scheduler.start();
            try {
                return Drain.rateUntil(
                        () -> Endpoint.receivedBy(endpoints) >= expected
                                && jdbc.sql("select not exists (select from scheduled_tasks)")
                                        .query(Boolean.class)
                                        .single(),
                        count,
                        start);
            } finally {
                scheduler.stop();
            }
        }
    }

    /** The attempts go to the relay's own table. */
    private void fill(DataSource pool, JdbcClient jdbc, int count) {
        Flyway.configure().dataSource(pool).load().migrate();
        jdbc.sql(TABLES).update();
        jdbc.sql("""
                insert into scheduled_tasks (task_name, task_instance, task_data, execution_time, picked, version)
                select 'deliver', n, :body, now() - interval '1 hour' + n * interval '1 millisecond', false, 1 from generate_series(1, :count) as n""")
                .param("body", sample.body().getBytes(UTF_8))
                .param("count", count)
                .update();
        jdbc.sql("vacuum analyze").update();
        lab.settle();
    }

    private CompletionHandler<byte[]> deliver(
            TaskInstance<byte[]> task, CloseableHttpClient http, JdbcClient jdbc, TransactionTemplate transactions) {
        int number = Integer.parseInt(task.getId());
        var id = new UUID(0, number);
        var post = new HttpPost(endpoints.get(number % endpoints.size()).url());
        post.setEntity(new ByteArrayEntity(task.getData(), ContentType.APPLICATION_JSON));
        Sample.sign(task.getData(), id.toString(), post::addHeader);
        long start = System.nanoTime();
        try {
            int status = http.execute(post, response -> response.getCode());
            int millis = (int) (Threads.secondsSince(start) * 1000);
            return (completion, operations) -> transactions.executeWithoutResult(transaction -> {
                jdbc.sql("""
                        insert into delivery_attempt (subscription_id, event_seq, delivery_id, attempted_at, number, duration_ms, status_code, ended_as)
                        values (?, ?, ?, now(), 1, ?, ?, 'delivered')""")
                        .params(new UUID(0, number % endpoints.size()), number, id, millis, status)
                        .update();
                operations.remove();
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class RawBytes implements Serializer {
        @Override
        public byte[] serialize(Object data) {
            return (byte[]) data;
        }

        @Override
        public <T> T deserialize(Class<T> type, byte[] data) {
            return type.cast(data);
        }
    }
}
