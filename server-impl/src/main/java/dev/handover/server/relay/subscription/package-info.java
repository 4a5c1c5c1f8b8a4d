/**
 * What a client asks for: which events ({@code EventSelection}), sent where ({@code Destination}), and how fast and how
 * often ({@code DeliveryPolicy}). Whoever sends them learns of a change through {@code SubscriptionModified}.
 */
@NullMarked
package dev.handover.server.relay.subscription;

import org.jspecify.annotations.NullMarked;
