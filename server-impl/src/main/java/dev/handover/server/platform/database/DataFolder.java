package dev.handover.server.platform.database;

import dev.handover.server.platform.StartupFailure;
import dev.handover.server.platform.TextFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder of the embedded database and the generated secrets. Only its owner can enter it. */
public final class DataFolder {
    private final Path path;

    public DataFolder(Path path) {
        this.path = path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** Holds the folder for this process, until the channel is closed or the process ends in any way. */
    Optional<FileChannel> tryLock() {
        try {
            create();
            var channel = FileChannel.open(resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) return Optional.of(channel);
            channel.close();
            return Optional.empty();
        } catch (OverlappingFileLockException heldByThisProcess) {
            return Optional.empty();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public Optional<String> read(String name) {
        try {
            return Files.exists(resolve(name))
                    ? Optional.of(TextFiles.read(resolve(name)).strip())
                    : Optional.empty();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Returns once the secret is on disk, whole: data must never be committed under a key that a crash could lose. */
    public Path save(String name, String secret) {
        try {
            create();
            Path draft = Files.createTempFile(path, name, ".tmp");
            Files.writeString(draft, secret + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            rename(draft.getFileName().toString(), name);
            return resolve(name);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public void rename(String from, String to) {
        try (var folder = FileChannel.open(path)) {
            Files.move(resolve(from), resolve(to), StandardCopyOption.ATOMIC_MOVE);
            folder.force(true);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    List<Path> startingWith(String prefix) {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .toList();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private void create() throws IOException {
        Files.createDirectories(path);
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
    }

    StartupFailure inUse() {
        return new StartupFailure("The data folder " + path
                + " is in use by another server. Stop that one, or set HANDOVER_DATA_DIR to another folder.");
    }

    private StartupFailure unusable(IOException cause) {
        return new StartupFailure("Cannot use the data folder " + path + " (HANDOVER_DATA_DIR): " + cause, cause);
    }
}
