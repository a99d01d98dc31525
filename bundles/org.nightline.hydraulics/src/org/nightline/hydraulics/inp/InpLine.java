package org.nightline.hydraulics.inp;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;

/** One line of an .inp file, without its comment. Its faults name the line. */
public record InpLine(int number, String section, List<String> words) {
    /** What an id on a line refers to. */
    enum Target {
        NODE,
        LINK,
        PIPE,
        PATTERN,
        CURVE;

        private Message missing(String id) {
            return switch (this) {
                case NODE -> msg("The model has no node ''{id}''.", id);
                case LINK -> msg("The model has no link ''{id}''.", id);
                case PIPE -> msg("The model has no pipe ''{id}''.", id);
                case PATTERN -> msg("The model has no pattern ''{id}''.", id);
                case CURVE -> msg("The model has no curve ''{id}''.", id);
            };
        }
    }

    public int size() {
        return words.size();
    }

    public String word(int index) {
        if (index < 0 || index >= size()) {
            throw fault(msg("The line has too few values."));
        }
        return words.get(index);
    }
    /** Tells whether a word starts with these letters, in any case, which is how EPANET recognises keywords. */
    public boolean is(int index, String start) {
        return index < size() && words.get(index).regionMatches(true, 0, start, 0, start.length());
    }

    public boolean isNumber(int index) {
        return !Double.isNaN(parse(index));
    }

    public double number(int index) {
        double value = parse(index);
        if (Double.isNaN(value)) {
            throw fault(msg("''{text}'' is not a number.", word(index)));
        }
        return value;
    }

    /** Reads a word as a number, or returns NaN. Java alone would also read "Infinity", "0x1p3" and "1d". */
    private double parse(int index) {
        String word = index < size() ? words.get(index) : "";
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (i >= 59 || (c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = word.isEmpty() ? Double.NaN : Double.parseDouble(word);
            return Math.abs(value) < 1e15 ? value : Double.NaN;
        } catch (NumberFormatException misplaced) {
            return Double.NaN;
        }
    }

    double number(int index, double otherwise) {
        return index < size() ? number(index) : otherwise;
    }

    double positive(int index, Message otherwise) {
        if (number(index) <= 0) {
            throw fault(otherwise);
        }
        return number(index);
    }

    double unsigned(int index, Message otherwise) {
        if (number(index, 0) < 0) {
            throw fault(otherwise);
        }
        return number(index, 0);
    }
    /** Reads a time in seconds. It is written as hours or h:m:s, and may be followed by a unit, AM or PM. */
    long time(int index) {
        var parts = new InpLine(number, section, List.of(word(index).split(":")));
        if (parts.size() > 3) {
            throw fault(msg("''{text}'' is not a time.", word(index)));
        }
        double hours = parts.number(0)
                + parts.unsigned(1, msg("A time cannot be negative.")) / 60
                + parts.unsigned(2, msg("A time cannot be negative.")) / 3600;
        int unit = index + 1;
        if (is(unit, "AM") || is(unit, "PM")) {
            if (hours >= 13) {
                throw fault(msg("''{text}'' is not a time of day.", word(index) + " " + word(unit)));
            }
            hours = hours % 12 + (is(unit, "PM") ? 12 : 0);
        } else if (unit < size() && !is(unit, "HOU") && !is(unit, "HR")) {
            if (!is(unit, "SEC") && !is(unit, "MIN") && !is(unit, "DAY")) {
                throw fault(msg("''{text}'' is not a unit of time.", word(unit)));
            }
            hours *= is(unit, "SEC") ? 1 / 3600.0 : is(unit, "MIN") ? 1 / 60.0 : 24;
        }
        if (hours < 0 || hours > 1e6) {
            throw fault(msg("A time must be between zero and one million hours."));
        }
        return Math.round(3600 * hours);
    }

    <T> T find(Map<String, T> known, int index, Target target) {
        return Optional.ofNullable(known.get(word(index))).orElseThrow(() -> fault(target.missing(word(index))));
    }

    Refusal fault(Message cause) {
        return new Refusal(msg("Line {line}, in [{section}]: {cause}", number, section, cause));
    }
}
