package dev.handover.server.journey;

/** How far a permit's vehicle has got. */
public enum Progress {
    NOT_PICKED_UP,
    PICKED_UP,
    DELIVERED
}
