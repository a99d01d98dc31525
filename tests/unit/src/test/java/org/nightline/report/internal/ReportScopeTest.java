package org.nightline.report.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.nightline.core.Level;
import org.nightline.core.Refusal;
import org.nightline.engine.project.Outline;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.tests.Examples;
import org.nightline.tests.Rig;

class ReportScopeTest {
    private static final ReportChoices USUAL = new ReportChoices("", "");
    private final ProjectContent content = ProjectContent.empty("Study");
    private final Utility town = Outline.addUtility(content.project(), "Town");

    private ReportScope named(String utility, String zone) {
        return ReportScope.named(
                List.of(Rig.context(content)),
                Optional.of(utility).filter(name -> !name.isEmpty()),
                Optional.of(zone).filter(name -> !name.isEmpty()));
    }

    @Test
    void withNoNameTheScopeIsTheOnlyUtilityOrZoneOrElseTheProject() {
        assertEquals("Town", named("", "").title());
        Outline.addZone(town, "Hill");
        assertEquals("Hill", named("", "").title());
        assertEquals(Optional.of(Level.UTILITY), named("town", "").level());
        Outline.addZone(town, "Dale");
        assertEquals("Study", named("", "").title());
        assertEquals(Optional.of(Level.UTILITY), named("", "").level());
        Outline.addUtility(content.project(), "Village");
        assertEquals(Optional.empty(), named("", "").level());
    }

    @Test
    void aNameMustFitExactlyOneZone() {
        Outline.addZone(town, "Hill");
        Zone other = Outline.addZone(Outline.addUtility(content.project(), "Village"), "Hill");
        Examples.assertSays(
                "more than one zone",
                assertThrows(Refusal.class, () -> named("", "Hill")).getMessage());
        Examples.assertSays(
                "no zone “Dale”",
                assertThrows(Refusal.class, () -> named("", "Dale")).getMessage());
        assertSame(other, named("Village", "Hill").holderOfChoices());
    }

    @Test
    void anAuditAndAProjectOfOneUtilityShareThatUtilitysChoices() {
        ReportScope audit = ReportScope.of(Outline.addAudit(town, "2025"), Rig.context(content));
        assertEquals("Town: 2025", audit.title());
        assertSame(town, audit.holderOfChoices());
        assertSame(town, ReportScope.of(content.project(), Rig.context(content)).holderOfChoices());
        Outline.addUtility(content.project(), "Village");
        assertSame(
                content.project(),
                ReportScope.of(content.project(), Rig.context(content)).holderOfChoices());
    }

    @Test
    void aZoneTakesOnlyTheOverridesThatAreMeantForIt() {
        Zone hill = Outline.addZone(town, "Hill");
        Outline.addZone(town, "Dale");
        Map<String, String> overrides = Rig.settings("waterCost=2 population=50 budget=9");
        named("Town", "").composer(USUAL, overrides);
        assertEquals(Rig.settings("waterCost=2"), hill.getSettings().map());
        named("", "").composer(USUAL, overrides);
        assertEquals(
                Rig.settings("waterCost=2 population=50"), hill.getSettings().map());
        named("", "Hill").composer(USUAL, overrides);
        assertEquals(overrides, hill.getSettings().map());
    }
}
