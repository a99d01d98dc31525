package org.nightline.engine.billing;

/** Turns an account's dated entries into bills for the periods between them. */
final class Registers {
    /** A rate over this many times the account's high rate is a change of meter, not water. */
    private static final int IMPLAUSIBLE = 10;
    /** In m³. A smaller leap may well be a filled pool or a leak, which was billed. */
    private static final double LEAST_LEAP = 500;

    private static final int LONGEST_STRAY = 3;
    private static final int LONGEST_FIRST_PERIOD = 365;

    private Registers() {}

    /**
     * Corrects roll-overs and leaves out stray readings. The period in which a meter was replaced takes the account's
     * mean daily volume.
     *
     * @param size what a reading of 1 is in m³, since a register rolls over at a power of ten in its own unit
     */
    static void fromReadings(Entries readings, double size, Entries bills, Oddities oddities) {
        dropStrays(readings, oddities);
        if (readings.size == 1) {
            oddities.add(Oddities.Kind.LONE_READING, readings.account, readings.starts[0]);
        }
        int[] days = readings.starts;
        double[] values = readings.values;
        double high = highRate(readings);
        int shift = shift(readings);
        double soundVolume = 0;
        int soundDays = 0;
        for (int i = 1; i < readings.size; i++) {
            int gap = days[i] - days[i - 1];
            double volume = values[i] - values[i - 1];
            if (volume < 0) {
                double whole = size * Math.pow(10, Math.ceil(Math.log10(values[i - 1] / size)));
                if (volume + whole >= 0 && volume + whole <= (high > 0 ? 2 * high * gap : whole / 10)) {
                    volume += whole;
                    oddities.add(Oddities.Kind.ROLL_OVER, readings.account, days[i]);
                }
            }
            if (volume < 0 || high > 0 && volume > LEAST_LEAP && volume > IMPLAUSIBLE * high * gap) {
                oddities.add(Oddities.Kind.NEW_METER, readings.account, days[i]);
                bills.add(days[i - 1] + shift, days[i] + shift, 0, true);
            } else {
                bills.add(days[i - 1] + shift, days[i] + shift, volume);
                soundVolume += volume;
                soundDays += gap;
            }
        }
        for (int i = bills.size - 1; i >= 0; i--) {
            if (bills.estimated[i] && soundDays == 0) {
                bills.remove(i);
            } else if (bills.estimated[i]) {
                bills.values[i] = soundVolume / soundDays * (bills.ends[i] - bills.starts[i]);
            }
        }
    }

    /** Gives each volume the period since the date before it. The first has the account's mean period, or else a month. */
    static void fromDatedBills(Entries dated, Entries bills) {
        int[] days = dated.starts;
        int shift = shift(dated);
        int periods = 0;
        for (int i = 1; i < dated.size; i++) {
            periods += days[i] > days[i - 1] && dated.values[i] >= 0 ? 1 : 0;
        }
        int end = days[0] + shift;
        int usual = periods == 0 ? 30 : Math.min(LONGEST_FIRST_PERIOD, (days[dated.size - 1] - days[0]) / periods);
        int months = Math.round(usual / 30.4f);
        int start = months == 0 ? end - usual : Days.startOf(Days.monthOf(end) - months) + Days.intoMonth(end);
        for (int i = 0; i < dated.size; i++) {
            // A credit belongs to the bill before it, and begins no period.
            if (days[i] + shift > end && dated.values[i] >= 0) {
                start = end;
                end = days[i] + shift;
            }
            bills.add(start, end, dated.values[i]);
        }
    }

    /** A reading counts from the start of its day, unless the meter is always read on the last day of a month. */
    private static int shift(Entries dated) {
        for (int i = 0; i < dated.size; i++) {
            if (!Days.isLastOfMonth(dated.starts[i])) {
                return 0;
            }
        }
        return 1;
    }

    /** Returns the highest daily volume, or the second highest where there are enough to spare one. */
    private static double highRate(Entries readings) {
        double highest = 0;
        double second = 0;
        int rises = 0;
        for (int i = 1; i < readings.size; i++) {
            double rate = (readings.values[i] - readings.values[i - 1]) / (readings.starts[i] - readings.starts[i - 1]);
            rises += rate > 0 ? 1 : 0;
            if (rate > second) {
                second = rate > highest ? highest : rate;
                highest = rate > highest ? rate : highest;
            }
        }
        return rises >= 3 ? second : highest;
    }

    private static void dropStrays(Entries readings, Oddities oddities) {
        double[] values = readings.values;
        for (int i = 1; i + 1 < readings.size; i++) {
            int next = i + 1;
            while (values[i] == 0 && values[next] == 0 && next + 1 < Math.min(readings.size, i + 1 + LONGEST_STRAY)) {
                next++;
            }
            if (values[next] >= values[i - 1] && (values[i] < values[i - 1] || values[i] > values[next])) {
                oddities.add(Oddities.Kind.STRAY, readings.account, readings.starts[i]);
                readings.remove(i--);
            }
        }
    }
}
