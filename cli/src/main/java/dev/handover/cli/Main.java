package dev.handover.cli;

import static java.util.Objects.requireNonNullElse;

import dev.handover.cli.demo.DemoCommand;
import dev.handover.cli.imports.ImportCommand;
import dev.handover.cli.ledger.LedgerCommand;
import dev.handover.cli.relay.DeliveriesCommand;
import dev.handover.cli.relay.ListenCommand;
import dev.handover.cli.relay.SubscriptionsCommand;
import dev.handover.sdk.error.HandoverException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "handover",
        description = "Settles who may take a vehicle from a yard, and keeps proof of who did.",
        versionProvider = Main.Version.class,
        subcommands = {
            DemoCommand.class,
            ImportCommand.class,
            LedgerCommand.class,
            ListenCommand.class,
            SubscriptionsCommand.class,
            DeliveriesCommand.class
        },
        footer = {
            "%nCommands of the server, each with its own --help:",
            "  serve              Run the service.",
            "  backup             Write the database to a file.",
            "  restore            Fill an empty database from a backup.",
            "  rotate-master-key  Put the stored secrets under a new master key.",
            "  bench              Measure the service against its baselines."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    /** A failure that the user can mend is one line and exit status 1. Wrong usage is status 2. */
    public static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof NoSuchFileException missing) {
                        command.getErr().println("handover: There is no file " + missing.getFile());
                    } else if (failure instanceof HandoverException
                            || failure instanceof IllegalArgumentException
                            || failure instanceof IOException) {
                        command.getErr().println("handover: " + failure.getMessage());
                    } else {
                        throw failure;
                    }
                    return 1;
                });
    }

    /** The build writes the POM's version into the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Handover " + requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev")
            };
        }
    }
}
