package org.nightline.engine.billing;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nightline.core.CustomerMeters;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Ids;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.Area;
import org.nightline.model.MeterFile;
import org.nightline.model.ModelFactory;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/**
 * Which meter registers and meter tests apply to a zone or utility, copied out of the model as the keys of their blocks.
 *
 * @param registers in the order of their import. A later one lies over the earlier ones, account by account
 */
public record MeterFiles(List<String> registers, List<String> tests) {
    private static final MeterFiles NOTHING = new MeterFiles(List.of(), List.of());
    private static final byte VERSION = 1;

    static MeterFiles of(Area area) {
        return area instanceof Zone zone
                ? new MeterFiles(keysOf(zone), zone.getUtility() == null ? List.of() : keysOf(zone.getUtility()))
                : new MeterFiles(List.of(), keysOf(area));
    }

    private static List<String> keysOf(Area area) {
        return area.getMeterFiles().stream().map(MeterFile::getBlock).toList();
    }

    /** Returns the files of a zone, or those of a utility and its zones. */
    public static Stream<MeterFile> in(Area area) {
        return Stream.concat(
                        Stream.of(area),
                        area instanceof Utility utility ? utility.getZones().stream() : Stream.<Area>empty())
                .flatMap(each -> each.getMeterFiles().stream());
    }

    public static Message kindOf(MeterFile file) {
        return file.getArea() instanceof Zone
                ? msg("Meter register").coded("register")
                : msg("Meter tests").coded("tests");
    }

    /** Adds a register, which then outranks the zone's others. Returns false where it does so already. */
    public static boolean addRegister(
            Zone zone, Map<String, CustomerMeters.Meter> meters, String source, Blocks blocks) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            for (String account : meters.keySet().stream().sorted().toList()) {
                CustomerMeters.Meter meter = meters.get(account);
                out.writeUTF(account);
                out.writeBoolean(meter.installed().isPresent());
                out.writeDouble(
                        meter.installed().map(day -> (double) day.toEpochDay()).orElse(meter.statedAge()));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        String key = blocks.put(bytes.toByteArray());
        if (!zone.getMeterFiles().isEmpty() && keysOf(zone).getLast().equals(key)) {
            return false;
        }
        zone.getMeterFiles().removeIf(file -> file.getBlock().equals(key));
        add(zone, key, source, meters.size());
        return true;
    }

    /** Adds tests to the utility's others. Returns false where it has the same tests already. */
    public static boolean addTests(
            Utility utility, List<CustomerMeters.MeterTest> tests, String source, Blocks blocks) {
        ByteBuffer bytes =
                ByteBuffer.allocate(1 + 2 * Double.BYTES * tests.size()).put(VERSION);
        tests.stream()
                .sorted(Comparator.comparingDouble(CustomerMeters.MeterTest::age)
                        .thenComparingDouble(CustomerMeters.MeterTest::underRegistration))
                .forEach(test -> bytes.putDouble(test.age()).putDouble(test.underRegistration()));
        String key = blocks.put(bytes.array());
        if (keysOf(utility).contains(key)) {
            return false;
        }
        add(utility, key, source, tests.size());
        return true;
    }

    private static void add(Area area, String key, String source, int rows) {
        MeterFile file = Ids.create(ModelFactory::createMeterFile);
        file.setBlock(key);
        file.setSource(source);
        file.setRows(rows);
        area.getMeterFiles().add(file);
    }

    public static void remove(MeterFile file) {
        file.getArea().getMeterFiles().remove(file);
    }

    public Optional<CustomerMeters> open(Blocks blocks) {
        return equals(NOTHING) ? Optional.empty() : Optional.of(new Stored(this, blocks));
    }

    private record Stored(MeterFiles files, Blocks blocks) implements CustomerMeters {
        @Override
        public boolean hasRegister() {
            return !files.registers.isEmpty();
        }

        @Override
        public Map<String, CustomerMeters.Meter> register() {
            Map<String, CustomerMeters.Meter> meters = new HashMap<>();
            // Many meters share a date, and so one object.
            Map<CustomerMeters.Meter, CustomerMeters.Meter> shared = new HashMap<>();
            for (String key : files.registers) {
                byte[] block = block(key);
                try (var in = new DataInputStream(new ByteArrayInputStream(block, 1, block.length - 1))) {
                    while (in.available() > 0) {
                        String account = in.readUTF();
                        CustomerMeters.Meter meter = in.readBoolean()
                                ? CustomerMeters.Meter.installedOn(LocalDate.ofEpochDay((long) in.readDouble()))
                                : CustomerMeters.Meter.aged(in.readDouble());
                        meters.put(account, shared.computeIfAbsent(meter, Function.identity()));
                    }
                } catch (IOException damaged) {
                    throw ZoneBilling.unreadable();
                }
            }
            return meters;
        }

        @Override
        public List<CustomerMeters.MeterTest> tests() {
            List<CustomerMeters.MeterTest> all = new ArrayList<>();
            for (String key : files.tests) {
                ByteBuffer bytes = ByteBuffer.wrap(block(key)).position(1);
                while (bytes.remaining() >= 2 * Double.BYTES) {
                    all.add(new CustomerMeters.MeterTest(bytes.getDouble(), bytes.getDouble()));
                }
            }
            return all;
        }

        private byte[] block(String key) {
            byte[] block = blocks.block(key);
            if (block.length == 0 || block[0] != VERSION) {
                throw ZoneBilling.unreadable();
            }
            return block;
        }
    }
}
