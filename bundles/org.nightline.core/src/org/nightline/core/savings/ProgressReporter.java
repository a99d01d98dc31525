package org.nightline.core.savings;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Figure;
import org.nightline.core.results.Recommendation.Passage;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;

/** Gives the content of a utility's monthly progress report. Its methods refuse a utility that has no progress to report. */
public interface ProgressReporter {
    /**
     * @param cautions what must stand beside the headline
     * @param summary the rest of page one, whose paragraphs are the items of a list
     * @param workbook every value behind the savings, which is too much to print
     */
    record Content(
            YearMonth month,
            Message headline,
            List<Figure> figures,
            List<Message> cautions,
            List<Passage> summary,
            List<Passage> evidence,
            List<Table> workbook) {}

    /** Returns the months that can be reported on, the earliest first. */
    List<YearMonth> months(Snapshot utility, Cancellation cancellation);

    /** @param month by default the last whole month that has data */
    Content report(Snapshot utility, Optional<YearMonth> month, Cancellation cancellation);
}
