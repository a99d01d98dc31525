package org.nightline.engine.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nightline.core.Action;
import org.nightline.engine.project.ActionNames;

class TranslatedActionsTest {
    @Test
    void aTitleFromAReportInAnotherLanguageIsRecognisedDespiteAFaultyTranslation(@TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("de.po"), "not a translation");
        Files.writeString(folder.resolve("it.po"), "msgid \"Burst repair\"\nmsgstr \"Riparazione della rottura\"\n");
        var names = new ActionNames(Map.of("burst", msg("Burst repair")), new Languages(folder)::usable);
        Action blank = Action.ofOwn(List.of(), verbatim("Work"));
        assertEquals(
                List.of("burst"),
                names.named(blank, "RIPARAZIONE della rottura").remedies());
        assertEquals(List.of(), names.named(blank, "Lavaggio").remedies());
    }
}
