package org.nightline.importer.parse;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.series.LocalClock;

/** The letters that stand for an offset from UTC. Many have several meanings: PST is California's and Manila's. */
public final class ZoneLetters {
    /** In hours, with the commonest meaning first. */
    private static final String TABLE =
            "z=0 utc=0 gmt=0 ut=0 wet=0 west=1 bst=1,6 cet=1 mez=1 cest=2 mesz=2 eet=2 eest=3 "
                    + "msk=3 trt=3 wat=1 cat=2 sast=2 eat=3 ist=5.5,1,2 idt=3 gst=4,-2 pkt=5 npt=5.75 ict=7 wib=7 wita=8 wit=9 "
                    + "sgt=8 myt=8 hkt=8 pht=8 phst=8 sst=8,-11 jst=9 kst=9 awst=8 wst=8,13 acst=9.5 acdt=10.5 aest=10 aedt=11 nzst=12 "
                    + "nzdt=13 nst=-3.5 ndt=-2.5 ast=-4,3 adt=-3 est=-5,10,11 edt=-4,11 cst=-6,8,9.5,-5,10.5 cdt=-5,-4,10.5 "
                    + "mst=-7,8 mdt=-6 pst=-8,8,5 pdt=-7 akst=-9 akdt=-8 hst=-10 brt=-3 art=-3 uyt=-3 clt=-4 clst=-3 cot=-5 pet=-5 "
                    + "ect=-5 vet=-4 bot=-4 amt=-4,4";

    private static final Map<String, List<Integer>> MEANINGS = new HashMap<>();

    static {
        for (String entry : TABLE.split(" ")) {
            String[] sides = entry.split("=");
            List<Integer> offsets = new ArrayList<>();
            for (String hours : sides[1].split(",")) {
                offsets.add((int) (LocalClock.HOUR * Double.parseDouble(hours)));
            }
            MEANINGS.put(sides[0], List.copyOf(offsets));
        }
    }

    private ZoneLetters() {}

    /** Returns the offsets that the letters may mean, in seconds east of Greenwich. There are none for unknown letters. */
    public static List<Integer> meanings(String letters) {
        return MEANINGS.getOrDefault(letters, List.of());
    }

    /** Returns the meaning that lies nearest to a zone's own time. A logger may keep winter time all year. */
    public static int nearest(String letters, int zoneOffset) {
        return Collections.min(meanings(letters), Comparator.comparingInt(offset -> Math.abs(offset - zoneOffset)));
    }

    /** Returns the time zone that a cell names in full, such as US/Central. */
    public static Optional<ZoneId> region(String cell) {
        return cell.contains("/") && ZoneId.getAvailableZoneIds().contains(cell.replace(' ', '_'))
                ? Optional.of(ZoneId.of(cell.replace(' ', '_')))
                : Optional.empty();
    }
}
