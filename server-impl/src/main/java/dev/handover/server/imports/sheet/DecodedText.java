package dev.handover.server.imports.sheet;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A file as text, with every line ending in LF.
 *
 * @param guessedEncoding null if the file or its sender said which it is
 */
record DecodedText(String text, @Nullable String guessedEncoding) {
    /** The longer first, as the mark of UTF-32LE starts like that of UTF-16LE. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);
    /** What Excel writes in the West as "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)". */
    private static final List<String> WESTERN = List.of("windows-1252", "x-MacRoman", "IBM850");
    /** A capital or a symbol inside a word, or a character that Western text hardly has. */
    private static final Pattern ODD =
            Pattern.compile("\\p{Ll}[\\p{Lu}&&[^A-Z]]|[\\p{L}][^\\p{L}\\p{ASCII}’–—\\u00A0®™]\\p{L}"
                    + "|[\\uFFFD‚ƒ„†‡ˆ‰‹›¤¥¦¨¯¸˜\\u2500-\\u25FF]|(?<!\\p{L})[Ÿÿ]");

    private static final Pattern FOREIGN_WORD = Pattern.compile("[^\\p{ASCII}]{4}");
    private static final Pattern LINE_END = Pattern.compile("\\r{1,2}\\n|\\r");
    private static final int SAMPLE_BYTES = 400;

    static DecodedText of(byte[] file, @Nullable Charset named) {
        for (ByteOrderMark mark : MARKS) {
            if (!Arrays.equals(mark.getBytes(), Arrays.copyOf(file, Math.min(file.length, mark.length())))) continue;
            byte[] rest = Arrays.copyOfRange(file, mark.length(), file.length);
            Charset marked = Charset.forName(mark.getCharsetName());
            // A tool that appends to a file pays no heed to its mark.
            return marked.equals(UTF_8) ? of(rest, named) : tidied(new String(rest, marked), null);
        }
        Charset wide = unmarkedUtf16(file);
        if (wide != null) return tidied(new String(file, wide), null);
        try {
            return tidied(UTF_8.newDecoder().decode(ByteBuffer.wrap(file)).toString(), null);
        } catch (CharacterCodingException notUtf8) {
            // Many HTTP clients claim UTF-8 for whatever they send.
            if (named != null && !named.equals(UTF_8)) return tidied(new String(file, named), null);
            String mended = withStrayBytes(file);
            if (mended != null) return tidied(mended, "UTF-8 with some " + WESTERN.get(0));
            Charset guess = guess(file);
            return tidied(new String(file, guess), guess.name());
        }
    }

    /** UTF-8 into which another tool has written a little. Null if most of what is not ASCII is not UTF-8 either. */
    private static @Nullable String withStrayBytes(byte[] file) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        Charset western = Charset.forName(WESTERN.get(0));
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer out = CharBuffer.allocate(file.length);
        int strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, western));
            strays++;
        }
        String text = out.flip().toString();
        return text.chars().filter(c -> c >= 0x80).count() >= 2L * strays ? text : null;
    }

    private static @Nullable Charset unmarkedUtf16(byte[] file) {
        int length = Math.min(file.length, SAMPLE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) if (file[i] == 0) zeros[i % 2]++;
        if (Math.abs(zeros[0] - zeros[1]) <= length / 4) return null;
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    /** The detector needs whole words of another script. A few accents among VINs would lead it astray. */
    private static Charset guess(byte[] file) {
        if (FOREIGN_WORD.matcher(new String(file, StandardCharsets.ISO_8859_1)).find()) {
            var detector = new UniversalDetector();
            detector.handleData(file);
            detector.dataEnd();
            String found = detector.getDetectedCharset();
            // The two differ in little more than their capitals, and the Mac's is long out of use.
            if ("MACCYRILLIC".equals(found)) found = "windows-1251";
            if (found != null && Charset.isSupported(found)) return Charset.forName(found);
        }
        return WESTERN.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .min(Comparator.comparingLong(charset ->
                        ODD.matcher(new String(file, charset)).results().count()))
                .orElseThrow();
    }

    private static DecodedText tidied(String decoded, @Nullable String guessed) {
        int end = decoded.length();
        // DOS ends a file with Ctrl-Z, and some exports pad theirs.
        while (end > 0 && (decoded.charAt(end - 1) == 0x1A || decoded.charAt(end - 1) == 0)) end--;
        String text = LINE_END.matcher(decoded.substring(0, end)).replaceAll("\n");
        int nul = text.indexOf(0);
        if (nul >= 0) {
            long line = text.chars().limit(nul).filter(c -> c == '\n').count() + 1;
            throw UnreadableFile.because("is not CSV, TSV, XLSX or XLS: line " + line + " has bytes that are no text");
        }
        return new DecodedText(text, guessed);
    }
}
