package org.nightline.core;

import static org.nightline.core.text.Message.verbatim;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.nightline.core.results.Doubt;
import org.nightline.core.results.Finding;
import org.nightline.core.text.Message;

/** What one analysis gives to the plan of one zone: its remedies, and what it knows of the zone. */
public final class Remedies {
    public static final Remedies NONE = builder().build();

    private final List<Remedy> list;
    private final List<Doubt> doubts;
    private final List<Finding> lacks;
    private final List<Message> caveats;
    private final OptionalDouble leakage;
    private final OptionalDouble economicLevel;

    private Remedies(Builder builder) {
        list = List.copyOf(builder.list);
        doubts = builder.doubts.stream().distinct().toList();
        lacks = List.copyOf(builder.lacks);
        caveats = builder.caveats.stream().distinct().toList();
        leakage = builder.leakage;
        economicLevel = builder.economicLevel;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        var builder = new Builder();
        builder.list.addAll(list);
        builder.doubts.addAll(doubts);
        builder.lacks.addAll(lacks);
        builder.caveats.addAll(caveats);
        builder.leakage = leakage;
        builder.economicLevel = economicLevel;
        return builder;
    }

    public List<Remedy> list() {
        return list;
    }

    public List<Doubt> doubts() {
        return doubts;
    }

    public List<Finding> lacks() {
        return lacks;
    }

    public List<String> caveats() {
        return caveats.stream().map(Message::text).toList();
    }

    public List<Message> caveatMessages() {
        return caveats;
    }

    public OptionalDouble leakage() {
        return leakage;
    }

    public OptionalDouble economicLevel() {
        return economicLevel;
    }

    public static final class Builder {
        private final List<Remedy> list = new ArrayList<>();
        private final List<Doubt> doubts = new ArrayList<>();
        private final List<Finding> lacks = new ArrayList<>();
        private final List<Message> caveats = new ArrayList<>();
        private OptionalDouble leakage = OptionalDouble.empty();
        private OptionalDouble economicLevel = OptionalDouble.empty();

        private Builder() {}

        public Builder add(Remedy remedy) {
            list.add(remedy);
            return this;
        }

        /** A zone that is in doubt gets no action, from any analysis. */
        public Builder add(Doubt doubt) {
            doubts.add(doubt);
            return this;
        }

        /** What should be measured or entered next, so that a further remedy can be weighed. */
        public Builder lacking(Finding finding) {
            lacks.add(finding);
            return this;
        }

        /** A sentence that stands beside every action in this zone. */
        public Builder caveat(Message text) {
            caveats.add(text);
            return this;
        }

        public Builder caveat(String text) {
            return caveat(verbatim(text));
        }

        /** What the zone loses today, in m³/day. Shares are taken of it, and no action saves more. */
        public Builder leakage(double daily) {
            leakage = finite(daily);
            return this;
        }

        /** The leakage at which the zone's costs are least, in m³/day. */
        public Builder economicLevel(double daily) {
            economicLevel = finite(daily);
            return this;
        }

        private static OptionalDouble finite(double daily) {
            if (!Double.isFinite(daily)) {
                throw new IllegalArgumentException("A leakage is not a finite number");
            }
            return OptionalDouble.of(daily);
        }

        public Remedies build() {
            return new Remedies(this);
        }
    }
}
