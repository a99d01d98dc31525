package org.nightline.cli.output;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import org.nightline.core.results.Result;
import org.nightline.core.results.Table;

/** The tables that {@code --tables} asks for. */
public record TableChoice(List<String> ids) {
    /** Whether the user named tables, rather than taking what the format gives. */
    boolean isExplicit() {
        return !ids.isEmpty();
    }

    List<Table> of(Result result) {
        return result.tables().stream()
                .filter(table -> ids.isEmpty() || ids.contains("all") || ids.contains(table.id()))
                .toList();
    }

    /**
     * Keeps only what a command may print. All results are held until the last is done, and charts are most of their
     * size.
     */
    public Result printable(Result whole) {
        Result.Builder kept = Result.builder();
        whole.figures().forEach(kept::add);
        whole.findings().forEach(kept::add);
        whole.doubts().forEach(doubt -> kept.doubt(doubt.topicMessage(), doubt.finding()));
        if (!ids.equals(List.of("none"))) {
            whole.tables().forEach(kept::add);
        }
        return kept.build();
    }

    public void check(List<SubjectResult> results) {
        List<String> known = results.stream()
                .flatMap(each -> each.result().tables().stream())
                .map(Table::id)
                .distinct()
                .toList();
        for (String id : ids) {
            if (!known.contains(id) && !id.equals("all") && !id.equals("none")) {
                throw new UsageException(
                        msg("There is no table ''{id}''. The tables are: {tables}.", id, String.join(", ", known)));
            }
        }
    }
}
