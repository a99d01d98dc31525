package org.nightline.sample;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.nightline.core.Cancellation;
import org.nightline.engine.billing.BillingBlock;
import org.nightline.engine.billing.BillingEdits;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.billing.Days;
import org.nightline.engine.billing.Entries;
import org.nightline.engine.readings.Blocks;
import org.nightline.model.Zone;

/** Generates a zone's billing from what its customers use on each day. The same on every run. */
final class SyntheticBills {
    /** The share of the use that customers' meters record. */
    private static final double RECORDED = 0.96;

    private final Zone zone;
    private final Blocks blocks;
    private final int firstDay;
    /** What was recorded before each day, in m³. */
    private final double[] totals;

    /** @param dailyUse in m³, from the first of a month to the end of a year */
    SyntheticBills(Zone zone, Blocks blocks, LocalDate start, double[] dailyUse) {
        this.zone = zone;
        this.blocks = blocks;
        firstDay = (int) start.toEpochDay();
        totals = new double[dailyUse.length + 1];
        for (int day = 0; day < dailyUse.length; day++) {
            totals[day + 1] = totals[day] + RECORDED * dailyUse[day];
        }
        Sample.set(zone, "meterUnderRegistration=" + Math.round((1 / RECORDED - 1) * meanDay() * 3.65) * 100);
    }

    private double meanDay() {
        return totals[totals.length - 1] / (totals.length - 1);
    }

    /** Use before and after the record is that of the mean day. */
    private double recordedBefore(int day) {
        int within = Math.clamp(day - firstDay, 0, totals.length - 1);
        return totals[within] + (day - firstDay - within) * meanDay();
    }

    void addTotals() {
        var entries = new Entries();
        for (int month = Days.monthOf(firstDay); Days.startOf(month + 1) < firstDay + totals.length; month++) {
            int start = Days.startOf(month);
            int end = Days.startOf(month + 1);
            entries.add(start, end, Math.rint(recordedBefore(end) - recordedBefore(start)));
        }
        var block = new BillingBlock.Writer();
        block.add(entries);
        store(block, BillingKind.TOTALS);
    }

    /** Adds meters that are read monthly, on rounds that take four weeks. */
    void addReadings(int accounts) {
        var random = new Random(zone.getName().hashCode());
        double[] weights = DoubleStream.generate(() -> Math.exp(0.5 * random.nextGaussian()))
                .limit(accounts)
                .toArray();
        double all = Arrays.stream(weights).sum();
        var block = new BillingBlock.Writer();
        var entries = new Entries();
        List<String> ids = new ArrayList<>();
        for (int account = 0; account < accounts; account++) {
            ids.add(zone.getReference() + "-" + (10_001 + account));
            entries.begin(ids.getLast());
            int register = 200 + random.nextInt(4000);
            for (int month = Days.monthOf(firstDay) - 1; Days.startOf(month) < firstDay + totals.length; month++) {
                int day = Days.startOf(month) + account * 28 / accounts;
                entries.add(day, day, Math.floor(register + weights[account] / all * recordedBy(account, day)));
            }
            block.add(entries);
        }
        store(block, BillingKind.READINGS);
        SyntheticMeters.addRegister(zone, ids, blocks);
    }

    /** Of each thousand meters, one stops in August, and one records a third from the middle of May. */
    private double recordedBy(int account, int day) {
        return switch (account % 1000) {
            case 7 -> recordedBefore(Math.min(day, firstDay + 220));
            case 507 -> (recordedBefore(day) + 2 * recordedBefore(Math.min(day, firstDay + 134))) / 3;
            default -> recordedBefore(day);
        };
    }

    private void store(BillingBlock.Writer block, BillingKind kind) {
        zone.getBilling().add(BillingEdits.batchOf(block.finish(), kind, 1, "generated", blocks));
        BillingEdits.storeTotals(zone, blocks, Cancellation.NEVER);
    }
}
