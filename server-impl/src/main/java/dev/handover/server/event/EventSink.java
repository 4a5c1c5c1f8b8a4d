package dev.handover.server.event;

import java.util.List;
import java.util.function.Consumer;

/** A destination of events. */
public interface EventSink {
    /**
     * Called in a transaction before its events for these clients are stored, so that a sink can queue its reads. What it returns
     * gets the events after they are stored, and before the commit.
     */
    Consumer<List<Event>> readyFor(List<String> clientIds);
}
