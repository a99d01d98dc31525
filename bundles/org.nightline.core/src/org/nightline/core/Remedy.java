package org.nightline.core;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Recommendation;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;

/**
 * Something that can be done in a zone to cut its leakage. Water is saved once, so a remedy is of one of two kinds. It
 * takes a flow away, as a repair does, or it saves a share of whatever leakage is left, as a valve does. A plan weighs
 * each alone, and each of the first kind with each of the second.
 */
public final class Remedy {
    /** An estimate with its doubt. */
    public record Range(double low, double likely, double high) {
        public Range {
            if (!(0 <= low && low <= likely && likely <= high && Double.isFinite(high))) {
                throw new IllegalArgumentException(
                        "Not a range that rises from zero: " + low + ", " + likely + ", " + high);
            }
        }

        public Range times(double factor) {
            return new Range(factor * low, factor * likely, factor * high);
        }

        public Range atMost(double limit) {
            return new Range(Math.min(low, limit), Math.min(likely, limit), Math.min(high, limit));
        }
    }

    private final String id;
    private final Message title;
    private final boolean share;
    private final Range saving;
    private final double lifeYears;
    private final OptionalDouble capitalCost;
    private final double yearlyCost;
    private final List<Finding> lacks;
    private final Message note;
    private final List<Message> assumptions;
    private final List<Message> caveats;
    private final Optional<Recommendation.Passage> evidence;

    private Remedy(Builder builder) {
        id = builder.id;
        title = builder.title;
        share = builder.share;
        saving = builder.saving;
        lifeYears = builder.lifeYears;
        capitalCost = builder.capitalCost;
        yearlyCost = builder.yearlyCost;
        lacks = List.copyOf(builder.lacks);
        note = builder.note;
        assumptions = List.copyOf(builder.assumptions);
        caveats = List.copyOf(builder.caveats);
        evidence = builder.evidence;
    }

    /**
     * One that stops leaks.
     *
     * @param title an order, such as "Find and repair"
     * @param dailySaving in m³/day
     * @param lifeYears after which those leaks would have been stopped anyway, so that no remedy is credited with them
     */
    public static Builder ofFlow(String id, Message title, Range dailySaving, double lifeYears) {
        return new Builder(id, title, false, dailySaving, lifeYears);
    }

    public static Builder ofFlow(String id, String title, Range dailySaving, double lifeYears) {
        return ofFlow(id, verbatim(title), dailySaving, lifeYears);
    }

    /** @param share of the zone's leakage, from 0 to 1 */
    public static Builder ofShare(String id, Message title, Range share, double lifeYears) {
        return new Builder(id, title, true, share.atMost(1), lifeYears);
    }

    public static Builder ofShare(String id, String title, Range share, double lifeYears) {
        return ofShare(id, verbatim(title), share, lifeYears);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title.text();
    }

    public Message titleMessage() {
        return title;
    }

    public boolean isShare() {
        return share;
    }

    /** In m³/day, or as a share. */
    public Range saving() {
        return saving;
    }

    public double lifeYears() {
        return lifeYears;
    }

    /** Empty where a price is not known. Such a remedy is never planned, and is listed with what it lacks. */
    public OptionalDouble capitalCost() {
        return capitalCost;
    }

    public double yearlyCost() {
        return yearlyCost;
    }

    public List<Finding> lacks() {
        return lacks;
    }

    public String note() {
        return note.text();
    }

    public Message noteMessage() {
        return note;
    }

    public List<String> assumptions() {
        return assumptions.stream().map(Message::text).toList();
    }

    public List<Message> assumptionMessages() {
        return assumptions;
    }

    public List<String> caveats() {
        return caveats.stream().map(Message::text).toList();
    }

    public List<Message> caveatMessages() {
        return caveats;
    }

    public Optional<Recommendation.Passage> evidence() {
        return evidence;
    }

    public static final class Builder {
        private final String id;
        private final Message title;
        private final boolean share;
        private final Range saving;
        private final double lifeYears;
        private OptionalDouble capitalCost = OptionalDouble.empty();
        private double yearlyCost;
        private final List<Finding> lacks = new ArrayList<>();
        private Message note = Message.EMPTY;
        private final List<Message> assumptions = new ArrayList<>();
        private final List<Message> caveats = new ArrayList<>();
        private Optional<Recommendation.Passage> evidence = Optional.empty();

        private Builder(String id, Message title, boolean share, Range saving, double lifeYears) {
            if (!(lifeYears > 0)) {
                throw new IllegalArgumentException("The remedy " + id + " has no life");
            }
            this.id = id;
            this.title = title;
            this.share = share;
            this.saving = saving;
            this.lifeYears = lifeYears;
        }

        /** @param yearly upkeep and lost revenue, less any gain besides the leakage saved */
        public Builder costing(double capital, double yearly) {
            if (!(capital >= 0 && Double.isFinite(capital + yearly))) {
                throw new IllegalArgumentException("The remedy " + id + " has an impossible cost");
            }
            capitalCost = OptionalDouble.of(capital);
            yearlyCost = yearly;
            return this;
        }

        /** A price that must be entered before it can be costed. */
        public Builder lacking(Setting<?> price) {
            lacks.add(Finding.info(msg("{setting} is needed.", price.quotedLabel()))
                    .about(price));
            return this;
        }

        /** A sentence or two that stand beside its saving, wherever that is shown. */
        public Builder note(Message text) {
            note = text;
            return this;
        }

        public Builder note(String text) {
            return note(verbatim(text));
        }

        /** A sentence on what is taken for granted. One that many zones share is said once. */
        public Builder assuming(Message text) {
            assumptions.add(text);
            return this;
        }

        public Builder assuming(String text) {
            return assuming(verbatim(text));
        }

        /** A sentence on what may be wrong in this zone. */
        public Builder caveat(Message text) {
            caveats.add(text);
            return this;
        }

        public Builder caveat(String text) {
            return caveat(verbatim(text));
        }

        /** Why it saves what it does, for the report. Its first chart also shows in the plan. */
        public Builder evidence(Recommendation.Passage passage) {
            evidence = Optional.of(passage);
            return this;
        }

        public Remedy build() {
            return new Remedy(this);
        }
    }
}
