package dev.handover.server.platform;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small file of keys or settings however it was saved. Notepad adds a byte-order mark, and PowerShell writes UTF-16. */
public final class TextFiles {
    private TextFiles() {}

    public static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        return new String(bytes, charsetOf(bytes)).replace("\ufeff", "");
    }

    /** Such a file starts with an ASCII character, half of which is zero in UTF-16. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) return UTF_8;
        if (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe) return UTF_16;
        if (bytes[0] == 0) return UTF_16BE;
        return bytes[1] == 0 ? UTF_16LE : UTF_8;
    }
}
