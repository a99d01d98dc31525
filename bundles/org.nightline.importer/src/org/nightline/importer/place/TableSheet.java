package org.nightline.importer.place;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Optional;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.engine.project.Outline;
import org.nightline.importer.parse.OpenQuestion;
import org.nightline.importer.sheet.Sheet;
import org.nightline.importer.table.ImportTable;
import org.nightline.importer.table.TableDetector;
import org.nightline.importer.table.TableMapping;

/**
 * A sheet that is not read as a logger's readings.
 *
 * @param mapping empty where it is not recognised as a table either
 * @param table empty where it cannot be read, for the reason that the fault gives
 */
public record TableSheet(
        Sheet sheet,
        List<String> header,
        Optional<TableMapping> mapping,
        Optional<ImportTable> table,
        Optional<Finding> fault) {
    static TableSheet of(TableMapping mapping, Cancellation cancellation) {
        try {
            return new TableSheet(
                    mapping.source(),
                    mapping.header().cells(),
                    Optional.of(mapping),
                    Optional.of(mapping.read(cancellation)),
                    Optional.empty());
        } catch (Refusal refusal) {
            return new TableSheet(
                    mapping.source(),
                    mapping.header().cells(),
                    Optional.of(mapping),
                    Optional.empty(),
                    Optional.of(refusal.finding()));
        }
    }

    /**
     * @param refusal why the sheet cannot be read as readings
     * @param guessed whether it was taken for readings because it is no known table, as opposed to the user saying so
     */
    static TableSheet unrecognised(Sheet sheet, Refusal refusal, boolean guessed) {
        Finding fault = refusal.finding();
        List<String> headers = TableDetector.likelyHeader(sheet.top(10)).stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (guessed && OpenQuestion.of(fault).isEmpty() && headers.size() > 1) {
            fault = OpenQuestion.KIND.raisedBy(fault.reworded(fault.wording()
                    .followedBy(msg(
                            "Nor is it recognised as a table by its headers: {headers}.", Outline.listed(headers)))));
        }
        return new TableSheet(sheet, headers, Optional.empty(), Optional.empty(), Optional.of(fault));
    }

    /** Tells whether a workbook can be imported without this sheet, which is no table or lacks the columns of one. */
    public boolean isPassedOver() {
        return mapping.filter(found -> found.missing().isEmpty()).isEmpty();
    }

    public boolean hasSameHeader(TableSheet other) {
        return !header.isEmpty() && header.equals(other.header);
    }

    /** Returns what the user should know about the use of its columns. */
    public List<Finding> remarks() {
        return table.flatMap(read -> mapping).map(TableMapping::remarks).orElse(List.of());
    }
}
