package org.example.carbon;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Predicate;
import org.nightline.core.LoggerFormat;

/** A made-up logger format: the line "STEPLOG 2026-03-14T00:00 15 L/s", and then one reading to a line. */
public final class StepLogFormat implements LoggerFormat {
    @Override
    public String title() {
        return "Step log";
    }

    @Override
    public boolean accepts(String fileName, byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("STEPLOG ");
    }

    @Override
    public void read(InputStream in, Predicate<List<String>> receiver) throws IOException {
        var lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        String[] header = lines.readLine().split(" ");
        LocalDateTime time = LocalDateTime.parse(header[1]);
        boolean wanted = receiver.test(List.of("Time", "Inflow (" + header[3] + ")"));
        for (String line = lines.readLine(); wanted && line != null; line = lines.readLine()) {
            wanted = receiver.test(List.of(time.toString(), line));
            time = time.plusMinutes(Long.parseLong(header[2]));
        }
    }
}
