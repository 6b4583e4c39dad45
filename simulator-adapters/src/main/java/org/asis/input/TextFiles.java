package org.asis.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** The one place where users' text files are unpacked and decoded. */
public final class TextFiles {
    private static final int HEAD_BYTES = 1 << 16;

    private TextFiles() {}

    /**
     * Opens a text file, gzipped or not, in UTF-8, UTF-16 or UTF-32 with or without a byte-order mark. A file whose
     * start is none of these is read as Windows-1252: that guess can alter a name or a unit, but never a number.
     */
    public static BufferedReader open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            if (startsWith(peek(in, 2), 0x1f, 0x8b)) {
                in = new BufferedInputStream(new GZIPInputStream(in, 1 << 16));
            }
            BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset(file, peek(in, HEAD_BYTES))));
            reader.mark(1);
            if (reader.read() != '\uFEFF') {
                reader.reset();
            }
            return reader;
        } catch (IOException | InputException e) {
            in.close();
            throw e;
        }
    }

    /** Returns up to {@code limit} characters from the start of a text file. */
    public static String head(Path file, int limit) {
        try (Reader reader = open(file)) {
            CharBuffer text = CharBuffer.allocate(limit);
            int read = 0;
            while (read >= 0 && text.hasRemaining()) {
                read = reader.read(text);
            }
            return text.flip().toString();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** Returns the SHA-256 of a file's bytes, in hexadecimal. */
    public static String sha256(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    private static Charset charset(Path file, byte[] head) {
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new InputException(
                    file.toString(), "this is a workbook or a zip archive, not text", "save or unpack it as CSV");
        }
        if (startsWith(head, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(head, 0xff, 0xfe) || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, 0xfe, 0xff) || startsWith(head, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean notUtf8 = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < HEAD_BYTES)
                .isError();
        return notUtf8 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    private static byte[] peek(InputStream in, int length) throws IOException {
        in.mark(length);
        byte[] head = in.readNBytes(length);
        in.reset();
        return head;
    }

    private static boolean startsWith(byte[] head, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= head.length || head[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
