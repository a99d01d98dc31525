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
 * Something that can be done in a zone to cut its losses. It takes a flow away, as a repair does, or saves a share of
 * whatever leakage is left, as a valve does, or earns revenue and saves no water, as a new customer meter does. Remedies
 * of one group exclude each other. A plan weighs every package that has at most one remedy of each group.
 */
public final class Remedy {
    /** The group of the remedies that find and repair leaks, and of any flow that names no group. */
    public static final String REPAIRS = "repairs";
    /** The group of the remedies that lower the pressure, and of any share that names no group. */
    public static final String PRESSURE = "pressureManagement";

    private enum Kind {
        FLOW,
        SHARE,
        REVENUE
    }

    /** Money that a remedy earns or saves in each of so many years, besides the value of the leakage that it saves. */
    public record Gain(Range yearly, double years) {
        public Gain {
            if (!(years > 0)) {
                throw new IllegalArgumentException("A gain lasts no time");
            }
        }
    }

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
    private final Kind kind;
    private final String group;
    private final Range saving;
    private final double lifeYears;
    private final List<Gain> gains;
    private final boolean hasResidualValue;
    private final boolean isRecommended;
    private final boolean isSurvey;
    private final OptionalDouble statedSaving;
    private final Message condition;
    private final OptionalDouble capitalCost;
    private final double yearlyCost;
    private final List<Finding> lacks;
    private final Message note;
    private final Message risk;
    private final List<Message> assumptions;
    private final List<Message> caveats;
    private final Optional<Recommendation.Passage> evidence;

    private Remedy(Builder builder) {
        id = builder.id;
        title = builder.title;
        kind = builder.kind;
        group = builder.group;
        gains = List.copyOf(builder.gains);
        hasResidualValue = builder.hasResidualValue;
        isRecommended = builder.isRecommended;
        isSurvey = builder.isSurvey;
        statedSaving = builder.statedSaving;
        condition = builder.condition;
        saving = builder.saving;
        lifeYears = builder.lifeYears;
        capitalCost = builder.capitalCost;
        yearlyCost = builder.yearlyCost;
        lacks = List.copyOf(builder.lacks);
        note = builder.note;
        risk = builder.risk;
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
        return new Builder(id, title, Kind.FLOW, REPAIRS, dailySaving, lifeYears);
    }

    public static Builder ofFlow(String id, String title, Range dailySaving, double lifeYears) {
        return ofFlow(id, verbatim(title), dailySaving, lifeYears);
    }

    /** @param share of the zone's leakage, from 0 to 1 */
    public static Builder ofShare(String id, Message title, Range share, double lifeYears) {
        return new Builder(id, title, Kind.SHARE, PRESSURE, share.atMost(1), lifeYears);
    }

    public static Builder ofShare(String id, String title, Range share, double lifeYears) {
        return ofShare(id, verbatim(title), share, lifeYears);
    }

    /**
     * One that earns money and saves no water. It is in a group of its own unless it names another.
     *
     * @param yearlyRevenue in money a year, for the whole of its life
     */
    public static Builder ofRevenue(String id, Message title, Range yearlyRevenue, double lifeYears) {
        return new Builder(id, title, Kind.REVENUE, id, new Range(0, 0, 0), lifeYears)
                .gaining(yearlyRevenue, lifeYears);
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
        return kind == Kind.SHARE;
    }

    public boolean isRevenue() {
        return kind == Kind.REVENUE;
    }

    public String group() {
        return group;
    }

    public List<Gain> gains() {
        return gains;
    }

    public boolean hasResidualValue() {
        return hasResidualValue;
    }

    public boolean isRecommended() {
        return isRecommended;
    }

    public boolean isSurvey() {
        return isSurvey;
    }

    public OptionalDouble statedSaving() {
        return statedSaving;
    }

    /** Returns the sentence that says what must be done before money is committed. It is usually empty. */
    public Message condition() {
        return condition;
    }

    /** In m³/day, or as a share. It is zero for a remedy that only earns revenue. */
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

    /** Returns the sentence that warns of a danger which the remedy would bring. It is usually empty. */
    public Message risk() {
        return risk;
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
        private final Kind kind;
        private String group;
        private final List<Gain> gains = new ArrayList<>();
        private boolean hasResidualValue;
        private boolean isRecommended;
        private boolean isSurvey;
        private OptionalDouble statedSaving = OptionalDouble.empty();
        private Message condition = Message.EMPTY;
        private final Range saving;
        private final double lifeYears;
        private OptionalDouble capitalCost = OptionalDouble.empty();
        private double yearlyCost;
        private final List<Finding> lacks = new ArrayList<>();
        private Message note = Message.EMPTY;
        private Message risk = Message.EMPTY;
        private final List<Message> assumptions = new ArrayList<>();
        private final List<Message> caveats = new ArrayList<>();
        private Optional<Recommendation.Passage> evidence = Optional.empty();

        private Builder(String id, Message title, Kind kind, String group, Range saving, double lifeYears) {
            if (!(lifeYears > 0)) {
                throw new IllegalArgumentException("The remedy " + id + " has no life");
            }
            this.id = id;
            this.title = title;
            this.kind = kind;
            this.group = group;
            this.saving = saving;
            this.lifeYears = lifeYears;
        }

        /** Names its group. Remedies that save the same water belong in one group, and all others combine. */
        public Builder inGroup(String name) {
            group = name;
            return this;
        }

        /** Adds money that it earns or saves each year, such as energy or repairs avoided. Several gains add up. */
        public Builder gaining(Range yearly, double years) {
            gains.add(new Gain(yearly, years));
            return this;
        }

        /** Credits the share of its capital cost that belongs to the years of its life after the appraisal period. */
        public Builder withResidualValue() {
            hasResidualValue = true;
            return this;
        }

        /** Marks a flow as a search for leaks, which a plan over several years may repeat once its life is over. */
        public Builder asSurvey() {
            isSurvey = true;
            return this;
        }

        /** Marks it as the best of its group in this zone. A plan that takes another of the group says why. */
        public Builder recommended() {
            isRecommended = true;
            return this;
        }

        /** Gives the saving that its analysis's page shows, in m³/day, so that a plan can explain a different one. */
        public Builder statedSaving(double daily) {
            statedSaving = OptionalDouble.of(daily);
            return this;
        }

        /** @param sentence what must be done before money is committed, such as "Subject to logging." */
        public Builder subjectTo(Message sentence) {
            condition = sentence;
            return this;
        }

        /** @param yearly upkeep and lost revenue */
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

        /** Warns of a danger that the remedy would bring, such as too low a pressure. Overviews show it in red. */
        public Builder risking(Message sentence) {
            risk = sentence;
            return this;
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
