package dev.handover.contract.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handover.contract.support.TestPostgres;
import dev.handover.server.platform.query.Pipeline;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** A queued write must be as good as one that was sent at once. */
class PipelineTest {
    private static final DriverManagerDataSource SOURCE = new DriverManagerDataSource(TestPostgres.newDatabase());

    private final Pipeline pipeline = new Pipeline(SOURCE);
    private final JdbcClient jdbc = pipeline.client();
    private final JdbcClient onlooker = JdbcClient.create(SOURCE);
    private final TransactionTemplate transaction = new TransactionTemplate(pipeline.transactionManager());

    @BeforeEach
    void emptyTable() {
        onlooker.sql("drop table if exists note; create table note (n int primary key, place serial, words text)")
                .update();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 12, 13, 14, 30})
    void everyKindOfStatementComesAfterTheWritesBeforeIt(int count) {
        transaction.executeWithoutResult(status -> {
            queue(0, count);
            assertThat(jdbc.sql("select count(*) from note where n >= :n")
                            .param("n", 0)
                            .query(Integer.class)
                            .single())
                    .isEqualTo(count);
            queue(count, 2 * count);
            assertThat(jdbc.sql("select count(*) from note")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(2 * count);
            queue(2 * count, 3 * count);
            assertThat(jdbc.sql("select n from note where n >= :n")
                            .param("n", 0)
                            .query()
                            .listOfRows())
                    .hasSize(3 * count);
            queue(3 * count, 4 * count);
            assertThat(jdbc.sql("update note set n = n where n >= :n")
                            .param("n", 0)
                            .update())
                    .isEqualTo(4 * count);
            queue(4 * count, 5 * count);
        });

        assertThat(stored()).isEqualTo(IntStream.range(0, 5 * count).boxed().toList());
    }

    @Test
    void aWriteThatIsQueuedJustBeforeTheCommitIsPartOfIt() {
        transaction.executeWithoutResult(
                status -> TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void beforeCommit(boolean readOnly) {
                        queue(0, 1);
                    }
                }));

        assertThat(stored()).containsExactly(0);
    }

    @Test
    void aQueuedReadSeesWhatCameBeforeItAndNothingAfter() {
        transaction.executeWithoutResult(status -> {
            queue(0, 2);
            Supplier<List<Integer>> early = later();
            queue(2, 3);
            Supplier<List<Integer>> late = later();
            queue(3, 4);

            assertThat(late.get()).containsExactly(0, 1, 2);
            assertThat(early.get()).containsExactly(0, 1);
        });
    }

    @Test
    void aReadThatNeverRanDoesNotPassForAnEmptyOne() {
        Supplier<List<Integer>> unsent = transaction.execute(status -> {
            status.setRollbackOnly();
            return later();
        });

        assertThatThrownBy(unsent::get).hasMessageContaining("failed");
    }

    @Test
    void aRollbackLeavesNothingForTheThreadsNextTransaction() {
        transaction.executeWithoutResult(status -> {
            queue(0, 20);
            status.setRollbackOnly();
        });
        transaction.executeWithoutResult(status -> queue(20, 21));

        assertThat(stored()).containsExactly(20);
    }

    @Test
    void aWriteThatFailsOnTheWayToTheCommitFailsTheCommit() {
        assertThatThrownBy(() -> transaction.executeWithoutResult(status -> {
                    queue(0, 2);
                    queue(1, 3);
                }))
                .isInstanceOf(DuplicateKeyException.class);

        assertThat(stored()).isEmpty();
    }

    @Test
    void outsideATransactionItRunsAtOnceAndTextStaysText() {
        queue(7, 8);

        assertThat(onlooker.sql("select words from note").query(String.class).single())
                .isEqualTo("'; commit; -- ? :n");
    }

    private void queue(int from, int to) {
        for (int n = from; n < to; n++)
            pipeline.queue("insert into note (n, words) values (:n, :words) -- A remark ends with its line.")
                    .param("n", n)
                    .param("words", "'; commit; -- ? :n")
                    .update();
    }

    private Supplier<List<Integer>> later() {
        return pipeline.later("select n from note where n >= :n order by n", Map.of("n", 0), (row, n) -> row.getInt(1));
    }

    private List<Integer> stored() {
        return onlooker.sql("select n from note order by place")
                .query((row, n) -> row.getInt(1))
                .list();
    }
}
