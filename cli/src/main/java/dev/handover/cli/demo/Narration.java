package dev.handover.cli.demo;

import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.error.HandoverException;
import java.io.IOException;
import java.io.PrintWriter;

/** Prints the demo's steps, each with the server's answer and the webhooks that the carrier got for it. */
final class Narration {
    private final DemoReceiver receiver;
    private final HandoverClient carrier;
    private final PrintWriter out;
    private int steps;

    Narration(DemoReceiver receiver, HandoverClient carrier, PrintWriter out) {
        this.receiver = receiver;
        this.carrier = carrier;
        this.out = out;
        receiver.subscribe(carrier);
    }

    void step(String story) {
        out.printf("%n%2d. %s%n", ++steps, story);
    }

    void result(String answer) throws IOException, InterruptedException {
        out.println("    " + answer);
        receiver.showNew(carrier);
    }

    void refused(Runnable attempt) throws IOException, InterruptedException {
        try {
            attempt.run();
        } catch (HandoverException refusal) {
            if (refusal.status() != 409) throw refusal;
            result("Refused with " + refusal.code() + ". " + refusal.problem().getMessage());
            return;
        }
        throw new IllegalStateException("The server allowed what it must refuse");
    }
}
