package dev.handover.sdk.internal;

import java.io.File;

/** Carries bytes through a generated method, which takes a binary body only as a {@link File}. */
public final class FileContent extends File {
    private static final long serialVersionUID = 1;

    final byte[] bytes;

    public FileContent(byte[] bytes) {
        super("content");
        this.bytes = bytes;
    }
}
