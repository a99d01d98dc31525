package org.nightline.renewal.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.nightline.core.map.Burst;
import org.nightline.core.map.Main;
import org.nightline.core.map.UtilityMap;

/** The mains and their dated bursts as arrays, since a forecast and its test pass over them some dozens of times. */
final class MainColumns {
    static final int UNKNOWN_YEAR = Integer.MIN_VALUE;

    private static final Map<UtilityMap, MainColumns> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    final double[] km;
    final int[] laid;
    /** Each main's cohort. Equal cohorts are one object. */
    final List<Cohort> cohorts;
    /** Numbers from 0 that the mains of one cohort, or of one material, share. */
    final int[] cohort;

    final int[] material;
    final int[] burstMain;
    final LocalDate[] burstDate;

    private MainColumns(UtilityMap map) {
        List<Main> mains = map.mains();
        km = mains.stream().mapToDouble(Main::km).toArray();
        laid = mains.stream().mapToInt(main -> main.laid().orElse(UNKNOWN_YEAR)).toArray();
        Map<Cohort, Integer> numbers = new LinkedHashMap<>();
        cohort = mains.stream()
                .mapToInt(main -> numbers.computeIfAbsent(Cohort.of(main), key -> numbers.size()))
                .toArray();
        List<Cohort> distinct = List.copyOf(numbers.keySet());
        cohorts = Arrays.stream(cohort).mapToObj(distinct::get).toList();
        Map<String, Integer> materials = new HashMap<>();
        material = cohorts.stream()
                .mapToInt(each -> materials.computeIfAbsent(each.material(), key -> materials.size()))
                .toArray();
        List<Burst> bursts = map.bursts().stream()
                .filter(burst -> BurstRecord.isOnMain(burst)
                        && burst.main().isPresent()
                        && burst.date().isPresent())
                .toList();
        burstMain = bursts.stream().mapToInt(burst -> burst.main().getAsInt()).toArray();
        burstDate = bursts.stream().map(burst -> burst.date().orElseThrow()).toArray(LocalDate[]::new);
    }

    static MainColumns of(UtilityMap map) {
        return KNOWN.computeIfAbsent(map, MainColumns::new);
    }
}
