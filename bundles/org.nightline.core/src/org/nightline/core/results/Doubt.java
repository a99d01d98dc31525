package org.nightline.core.results;

import static org.nightline.core.text.Message.verbatim;

import org.nightline.core.text.Message;

/**
 * A warning that a zone's data cannot be trusted as it stands. Such a zone fails a data check, and is not ranked among the operable zones.
 *
 * @param topicMessage a word or two for a narrow column, such as "clock". Its {@link Message#code} identifies the check.
 */
public record Doubt(Message topicMessage, Finding finding) {
    public Doubt(String topic, Finding finding) {
        this(verbatim(topic), finding);
    }

    public String topic() {
        return topicMessage.text();
    }
}
