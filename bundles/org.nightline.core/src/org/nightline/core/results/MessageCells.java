package org.nightline.core.results;

import java.util.AbstractList;
import java.util.List;
import org.nightline.core.text.Message;

/** The cells of a column of messages, as the list of their codes that {@link Column.Texts} gives to programs. */
final class MessageCells extends AbstractList<String> {
    private final List<Message> messages;

    MessageCells(List<Message> messages) {
        this.messages = List.copyOf(messages);
    }

    Message message(int row) {
        return messages.get(row);
    }

    @Override
    public String get(int row) {
        return messages.get(row).code();
    }

    @Override
    public int size() {
        return messages.size();
    }
}
