package dev.handover.server.stage;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The server on which a stage's scenes are played. Scenes act as its administrator and move its clock, so it must hold
 * nothing real.
 *
 * @param advance moves its clock forward
 * @param discard is run when the stage closes
 */
public record Backstage(URI url, String adminSecret, Clock clock, Consumer<Duration> advance, Runnable discard) {}
