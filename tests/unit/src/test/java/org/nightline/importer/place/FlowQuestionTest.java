package org.nightline.importer.place;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nightline.core.Cancellation;
import org.nightline.importer.place.FlowQuestion.Answer;
import org.nightline.importer.read.LoggerFile;
import org.nightline.importer.read.ReadOptions;
import org.nightline.importer.sheet.Sheet;
import org.nightline.workspace.internal.ProjectImport;
import org.nightline.workspace.internal.WorkRunner;

class FlowQuestionTest {
    private final Town town = new Town();
    private Optional<LoggerFile> asked = Optional.empty();

    private Optional<FlowQuestion> ask(String name, String text) {
        asked = Optional.of(LoggerFile.read(Sheet.of(name, text), ReadOptions.NONE, Cancellation.NEVER));
        return FlowQuestion.of(asked.stream().toList(), List.of(), town.project.model(), Placement.Target.ANY);
    }

    private Map<String, Double> finish(FlowQuestion question) {
        ProjectImport.run(
                town.project, msg("Import"), Placement.Target.ANY, WorkRunner.AT_ONCE, (placement, cancellation) -> {
                    question.table().ifPresent(table -> placement.add(table, Optional.empty()));
                    placement.add(question.apply(asked.orElseThrow()));
                });
        return town.inflows();
    }

    @Test
    void nothingIsAskedOfOneFlowOrOfKnownMeters() {
        assertEquals(Optional.empty(), ask("a.csv", Town.flows("Flow (m3/h),AZP (m)", "5,40")));
        town.add("meters.csv", Town.METERS);
        assertEquals(Optional.empty(), ask("flows.csv", Town.FLOWS));
    }

    @Test
    void namesThatSayNothingSuggestNothingAndEachAnswerSaysWhatItMakes() {
        FlowQuestion question = ask("flows.csv", Town.FLOWS).orElseThrow();
        assertEquals(Optional.empty(), question.answer());
        assertEquals(
                List.of(
                        "4 zones: “M1”, “M2”, “M3”, “M4”.",
                        "One zone: “flows”, with 4 flows added.",
                        "4 boundary meters, each stored once. You name the zone on each side of every meter."),
                Stream.of(Answer.values())
                        .map(answer -> question.outcome(answer, Optional.empty()))
                        .toList());
        assertEquals(
                List.of(50.0, 20.0, 5.0, 10.0),
                question.flows().stream().map(FlowQuestion.Flow::mean).toList());
    }

    @Test
    void zonesAreSuggestedByTheirNamesAndRememberedUnderNewOnes() {
        String text = Town.flows("DMA 1 (m3/h),DMA 2 (m3/h),Total (m3/h)", "5,10,15");
        FlowQuestion first = ask("may.csv", text).orElseThrow();
        assertEquals(List.of(Optional.of(Answer.ZONE_EACH), false), List.of(first.answer(), first.isRemembered()));
        first.flows().getFirst().setZone("Hill");
        assertEquals(Map.of("Hill", 5.0, "DMA 2", 10.0), finish(first));
        FlowQuestion next = ask("june.csv", text).orElseThrow();
        assertTrue(next.isRemembered());
        assertEquals(Map.of("Hill", 5.0, "DMA 2", 10.0), finish(next));
        assertFalse(
                ask("july.csv", text.replace("Total", "DMA 3")).orElseThrow().isRemembered());
    }

    @Test
    void anOutflowIsSubtractedAndTheSignsAreRememberedForThatZoneAlone() {
        String text = Town.flows("North (m3/h),South (m3/h),Export (m3/h)", "30,10,5");
        FlowQuestion first = ask("hill.csv", text).orElseThrow();
        first.flows().get(1).setSign(0);
        assertEquals(Map.of("hill", 25.0), finish(first));
        assertEquals(
                List.of(1, 0, -1),
                ask("hill.csv", text).orElseThrow().flows().stream()
                        .map(FlowQuestion.Flow::sign)
                        .toList());
        assertFalse(ask("vale.csv", text).orElseThrow().isRemembered());
    }

    @Test
    void metersBetweenZonesAreAdded() {
        FlowQuestion question =
                ask("flows.csv", Town.flows("A (m3/h),B (m3/h)", "50,20")).orElseThrow();
        question.choose(Answer.BETWEEN_ZONES);
        question.flows().get(0).setInto("Upper");
        question.flows().get(1).setInto("upper");
        question.flows().get(1).setOutOf("Upper");
        assertTrue(question.fault().orElseThrow().contains("both into and out of"));
        question.flows().get(1).setInto("Lower");
        assertEquals(Map.of("Upper", 30.0, "Lower", 20.0), finish(question));
    }
}
