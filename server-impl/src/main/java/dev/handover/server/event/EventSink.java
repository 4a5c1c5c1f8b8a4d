package dev.handover.server.event;

import java.util.List;

/** A destination of events. It is told of them inside their transaction, after they are stored and before the commit. */
public interface EventSink {
    void accept(List<Event> events);

    /** Called before events for these clients are stored, so that a sink can queue its reads. What it returns gets the events. */
    default EventSink readyFor(List<String> clientIds) {
        return this;
    }
}
