package org.nightline.engine.map;

import static org.nightline.core.text.Message.msg;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.nightline.core.Refusal;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Feature;
import org.nightline.core.map.Main;
import org.nightline.core.map.Shape;

/** Packs the records of a layer into a block: a version, a count, and each record's fields in order. */
public final class LayerBlocks {
    /** Where a burst belongs. */
    public record BurstLink(OptionalInt main, String zone) {}

    private interface Packer<T> {
        void pack(DataOutputStream out, T record) throws IOException;
    }

    private static final byte VERSION = 1;
    private static final int ABSENT = Integer.MIN_VALUE;

    private LayerBlocks() {}

    public static byte[] ofMains(List<Main> mains) {
        return pack(mains, (out, main) -> {
            write(out, main.id());
            write(out, main.material());
            out.writeDouble(main.diameter().orElse(Double.NaN));
            out.writeInt(main.laid().orElse(ABSENT));
            out.writeDouble(main.km());
            write(out, main.line());
            write(out, main.zones());
        });
    }

    public static List<Main> mains(byte[] block) {
        return unpack(
                block,
                in -> new Main(
                        text(in), text(in).intern(), number(in), whole(in), in.getDouble(), shape(in), shares(in)));
    }

    public static byte[] ofBursts(List<Burst> bursts) {
        return pack(bursts, (out, burst) -> {
            write(out, burst.id());
            out.writeInt(burst.reported().map(day -> (int) day.toEpochDay()).orElse(ABSENT));
            out.writeInt(burst.repaired().map(day -> (int) day.toEpochDay()).orElse(ABSENT));
            write(out, burst.type().name());
            out.writeDouble(burst.cost().orElse(Double.NaN));
            out.writeDouble(burst.flow().orElse(Double.NaN));
            write(out, burst.place());
            write(out, burst.pipe());
            write(out, burst.note());
            write(out, burst.zone());
        });
    }

    public static List<Burst> bursts(byte[] block) {
        return unpack(
                block,
                in -> new Burst(
                        text(in),
                        day(in),
                        day(in),
                        Burst.Type.valueOf(text(in)),
                        number(in),
                        number(in),
                        shape(in),
                        text(in),
                        text(in),
                        OptionalInt.empty(),
                        text(in)));
    }

    public static byte[] ofFeatures(List<Feature> features) {
        return pack(features, (out, feature) -> {
            write(out, feature.name());
            write(out, feature.shape());
        });
    }

    public static List<Feature> features(byte[] block) {
        return unpack(block, in -> new Feature(text(in), shape(in)));
    }

    public static byte[] ofMainLinks(List<Main> mains) {
        return pack(mains, (out, main) -> write(out, main.zones()));
    }

    static List<List<Main.Share>> mainLinks(byte[] block) {
        return unpack(block, LayerBlocks::shares);
    }

    public static byte[] ofBurstLinks(List<Burst> bursts) {
        return pack(bursts, (out, burst) -> {
            out.writeInt(burst.main().orElse(ABSENT));
            write(out, burst.zone());
        });
    }

    static List<BurstLink> burstLinks(byte[] block) {
        return unpack(block, in -> new BurstLink(whole(in), text(in).intern()));
    }

    private static <T> byte[] pack(List<T> records, Packer<T> packer) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(new BufferedOutputStream(bytes))) {
            out.writeByte(VERSION);
            out.writeInt(records.size());
            for (T record : records) {
                packer.pack(out, record);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static <T> List<T> unpack(byte[] block, Function<ByteBuffer, T> record) {
        try {
            ByteBuffer in = ByteBuffer.wrap(block);
            if (in.get() != VERSION) {
                throw damaged();
            }
            return list(in, record);
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return new Refusal(msg("A map layer in the project file is damaged. Remove the layer and import it again."));
    }

    private static <T> List<T> list(ByteBuffer in, Function<ByteBuffer, T> record) {
        int count = count(in, 1);
        List<T> records = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            records.add(record.apply(in));
        }
        return List.copyOf(records);
    }

    private static int count(ByteBuffer in, int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) {
            throw damaged();
        }
        return count;
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[count(in, 1)];
        in.get(bytes);
        return bytes.length == 0 ? "" : new String(bytes, StandardCharsets.UTF_8);
    }

    private static void write(DataOutputStream out, Shape shape) throws IOException {
        out.writeByte(shape.form().ordinal());
        out.writeInt(shape.parts().size());
        for (double[] part : shape.parts()) {
            out.writeInt(part.length);
            for (double coordinate : part) {
                out.writeDouble(coordinate);
            }
        }
    }

    private static Shape shape(ByteBuffer in) {
        return new Shape(Shape.Form.values()[in.get()], list(in, from -> {
            double[] part = new double[count(from, Double.BYTES)];
            Arrays.setAll(part, i -> from.getDouble());
            return part;
        }));
    }

    private static void write(DataOutputStream out, List<Main.Share> shares) throws IOException {
        out.writeInt(shares.size());
        for (Main.Share share : shares) {
            write(out, share.zone());
            out.writeDouble(share.km());
        }
    }

    private static List<Main.Share> shares(ByteBuffer in) {
        return list(in, from -> new Main.Share(text(from).intern(), from.getDouble()));
    }

    private static OptionalDouble number(ByteBuffer in) {
        double value = in.getDouble();
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private static OptionalInt whole(ByteBuffer in) {
        int value = in.getInt();
        return value == ABSENT ? OptionalInt.empty() : OptionalInt.of(value);
    }

    private static Optional<LocalDate> day(ByteBuffer in) {
        int value = in.getInt();
        return value == ABSENT ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(value));
    }
}
