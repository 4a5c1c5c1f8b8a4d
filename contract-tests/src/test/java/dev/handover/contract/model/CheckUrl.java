package dev.handover.contract.model;

import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.object;

import com.sun.net.httpserver.HttpExchange;
import dev.handover.contract.support.Receiver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A yard's own system, which answers the server at a URL with a secret token. */
final class CheckUrl {
    /** A "no" has a blocker, a "yes" has whom it is for, and a broken system has neither. */
    record Reply(@Nullable String blocker, @Nullable String releaseTo) {
        static final Reply BROKEN = new Reply(null, null);
    }

    final String token;
    volatile Reply reply = new Reply(null, "ANY");

    private final Queue<Reply> given = new ConcurrentLinkedQueue<>();

    CheckUrl(String token) {
        this.token = token;
    }

    void answer(HttpExchange exchange) throws IOException {
        Reply now = reply;
        given.add(now);
        var body = now.blocker() == null
                ? object("releasable", true, "releaseTo", now.releaseTo())
                : object("releasable", false, "blockers", List.of(now.blocker()));
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        Receiver.body(now.equals(Reply.BROKEN) ? 500 : 200, JSON.writeValueAsBytes(body))
                .handle(exchange);
    }

    /** What it has told the server since the last call. */
    List<Reply> takeReplies() {
        var taken = new ArrayList<Reply>();
        for (Reply one = given.poll(); one != null; one = given.poll()) taken.add(one);
        return taken;
    }
}
