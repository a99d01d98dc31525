package org.nightline.sample;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.nightline.core.Cancellation;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.importer.place.ChannelImport;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** The project that a first start opens: generated zones with things to find, and the guides' worked examples. */
public final class Sample {
    private static final String NAME = "Sample";
    private static final String NOTES =
            "Riverton is made up, and its readings are generated. The worked examples come from the Water Research Commission's guides.";

    private final ProjectContent content = ProjectContent.empty(NAME);

    private Sample() {}

    public static ProjectContent create() {
        return create(Cancellation.NEVER);
    }

    public static ProjectContent create(Cancellation cancellation) {
        var sample = new Sample();
        sample.content.project().setNotes(NOTES);
        Riverton.addTo(sample.content, cancellation);
        sample.addWorkedExamples();
        Sandhills.addTo(sample.content);
        Eastbrook.addTo(sample.content);
        Upton.addTo(sample.content);
        Ids.fix(sample.content.project(), NAME.hashCode());
        return sample.content;
    }

    /** Tells whether a project is the sample, which it is until the user renames it. */
    public static boolean isOne(Project project) {
        return project.getName().equals(NAME) && project.getNotes().equals(NOTES);
    }

    private void addWorkedExamples() {
        Utility utility = Outline.addUtility(content.project(), "Worked examples");
        utility.setNotes(
                "Figures from the Water Research Commission's guides to PRESMAC (TT 152/01), ECONOLEAK (TT 169/02) and the hour-day factor (TT 184/02).");
        set(utility, "currency=ZAR");
        example(
                utility,
                "One logged day",
                "zone-day.csv",
                "mainsKm=5.2 connections=641 properties=2210 nonResidentialProperties=7 population=9945 exceptionalNightUse=0.26 minimumPressure=10 waterCost=1.5 capitalCost=15000");
        set(Outline.addZone(utility, "Step test"), "nightUse=8 stages=Start:52:72,1:42.6:61.2,2:38:56.2,3:34:51.5");
        set(
                Outline.addZone(utility, "Survey economics"),
                "waterSupplied=15000000 authorisedConsumption=14000000 apparentLossPercent=25 transmissionMainsKm=20 mainsKm=330 connections=7500 averagePressure=45 storageVolume=1500 waterCost=2 setupCost=5000 soundingCostPerKm=800 correlationCostPerKm=1000 mainsRepairCost=5000 connectionRepairCost=2000");
        example(utility, "Eight days at the AZP", "azp-eight-days.csv", "n1=1.1");
        example(utility, "High-pressure zone", "high-pressure-day.csv", "n1=1.5 nightHour=3");
    }

    private Zone example(Utility utility, String name, String file, String settings) {
        Zone zone = Outline.addZone(utility, name);
        set(zone, settings);
        try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream("/data/" + file), file)) {
            LoggerFile read = LoggerFile.read(
                    Sheet.of(file, new String(in.readAllBytes(), StandardCharsets.UTF_8)),
                    ReadOptions.NONE,
                    Cancellation.NEVER);
            new ChannelImport(content, file).add(Outline.addCampaign(zone, "From the guide"), read.channels());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return zone;
    }

    /** Stores settings by key, so that the sample needs no analysis to be installed. */
    static void set(Scope scope, String pairs) {
        for (String pair : pairs.split(" (?=\\w+=)")) {
            scope.getSettings().put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
    }
}
