package org.nightline.cli.internal;

import java.util.List;
import org.nightline.cli.output.CsvOutput;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.JsonOutput;
import org.nightline.cli.output.TextOutput;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.units.DisplayUnits;

/** Prints a command's one table, with its findings. */
final class Listing {
    private Listing() {}

    static void print(Console console, Format format, Table table, List<Finding> findings) {
        print(console, format, table, findings, "");
    }

    static void print(Console console, Format format, Table table, List<Finding> findings, String currency) {
        switch (format) {
            case JSON -> JsonOutput.listing(console.out(), table, findings);
            case CSV -> {
                CsvOutput.table(console.out(), table);
                TextOutput.findings(console.err(), findings);
            }
            case TEXT -> {
                TextOutput.table(
                        console.out(), table, new DisplayUnits(DisplayUnits.METRIC.system(), currency), table.rows());
                TextOutput.findings(console.out(), findings);
            }
        }
    }
}
