package org.nightline.cli.output;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;

/** Standard output and error: in a console's own encoding, and in UTF-8 to a file or a pipe. */
public final class StandardStreams {
    private StandardStreams() {}

    /**
     * Opens standard output directly, since System.out would hide a failed write from {@link PrintWriter#checkError}.
     */
    public static PrintWriter out() {
        return new PrintWriter(
                new BufferedWriter(writer(new FileOutputStream(FileDescriptor.out), charset("stdout")), 1 << 16));
    }

    public static PrintWriter err() {
        return new PrintWriter(writer(System.err, charset("stderr")), true);
    }

    static Writer writer(OutputStream out, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new OutputStreamWriter(out, charset)
                : new ConsoleText(out, charset);
    }

    private static Charset charset(String stream) {
        return charset(
                System.getProperty(stream + ".encoding", "UTF-8"),
                System.getProperty("native.encoding", "UTF-8"),
                () -> System.console() != null);
    }

    /**
     * Java names the system's encoding for any stream that is no console. On Windows it spells a console's otherwise
     * ("cp850" or "ms932" against "Cp1252" or "MS932"), which tells a console even where the input is redirected.
     */
    static Charset charset(String ofStream, String ofSystem, BooleanSupplier atTerminal) {
        Charset named = Charset.forName(ofStream, StandardCharsets.UTF_8);
        return named.equals(StandardCharsets.UTF_8) || !ofStream.equals(ofSystem) || atTerminal.getAsBoolean()
                ? named
                : StandardCharsets.UTF_8;
    }
}
