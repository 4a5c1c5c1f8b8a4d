package dev.handover.server;

import ch.qos.logback.classic.Level;
import dev.handover.server.operations.BackupCommand;
import dev.handover.server.operations.RestoreCommand;
import dev.handover.server.operations.RotateMasterKeyCommand;
import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.spec.Contract;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that need the server's code or its database. The command line over the API is the cli module. */
@Command(
        name = "handover",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        subcommands = {ServeCommand.class, BackupCommand.class, RestoreCommand.class, RotateMasterKeyCommand.class})
public final class Main {
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Handover " + Contract.INSTANCE.version()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.ERROR);
        // The spec can be read beside the rest of a start.
        new Thread(() -> new Version().getVersion(), "read-spec").start();
        Application.useBeansFoundByTheBuild();
        var commands = new CommandLine(new Main());
        // Inheriting these would ask for the version, and so wait for the spec.
        for (CommandLine each : commands.getSubcommands().values())
            each.getCommandSpec().mixinStandardHelpOptions(true).versionProvider(new Version());
        int status = commands.setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof StartupFailure)) throw failure;
                    command.getErr().println("handover: " + failure.getMessage());
                    return 1;
                })
                .execute(arguments.length == 0 ? new String[] {"serve"} : arguments);
        System.exit(status);
    }
}
