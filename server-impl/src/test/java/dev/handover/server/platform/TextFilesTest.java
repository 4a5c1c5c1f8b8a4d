package dev.handover.server.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aMasterKeyIsReadHoweverItsFileWasSaved(String charset, @TempDir Path folder) throws IOException {
        var key = MasterKey.generate();
        for (String mark : List.of("", "\ufeff")) {
            Path file =
                    Files.writeString(folder.resolve("key"), mark + key.encoded() + "\r\n", Charset.forName(charset));

            assertThat(MasterKey.parse(TextFiles.read(file), "The file").id()).isEqualTo(key.id());
        }
    }

    @Test
    void aFileOfRawBytesIsRefusedWithWhatItShouldHold(@TempDir Path folder) throws IOException {
        String text = TextFiles.read(Files.write(folder.resolve("key"), new byte[] {(byte) 0xc3, 0x28, (byte) 0x80}));

        assertThatThrownBy(() -> MasterKey.parse(text, "The file")).hasMessageContaining("32 bytes in base64");
    }
}
