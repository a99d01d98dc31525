package org.nightline.store;

import static org.nightline.core.text.Message.msg;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.series.LocalClock;
import org.nightline.engine.billing.BillingKind;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.Baselines;
import org.nightline.model.ActionRecord;
import org.nightline.model.AgreedBaseline;
import org.nightline.model.Batch;
import org.nightline.model.BillingBatch;
import org.nightline.model.JobRecord;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Zone;

/** Finds what is sound XMI, and yet no model that Nightline writes. Such a project would fail only when it is used. */
final class ModelCheck {
    private ModelCheck() {}

    static void require(Project project) throws IOException {
        for (Iterator<EObject> parts = EcoreUtil.getAllContents(List.of(project)); parts.hasNext(); ) {
            EObject part = parts.next();
            for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (attribute.getDefaultValue() == null && part.eGet(attribute) == null) {
                    throw new DamagedFileException(
                            msg("its element {place} has no {attribute}", placeOf(part), attribute.getName()));
                }
            }
            try {
                check(part);
            } catch (DateTimeException | NumberFormatException | IndexOutOfBoundsException unreadable) {
                throw new DamagedFileException(
                        msg("its element {place} has a date or a clock that cannot be read", placeOf(part)));
            }
        }
    }

    private static void check(EObject part) throws IOException {
        if (part instanceof Zone zone) {
            zone.getExcludedBillingMonths().forEach(YearMonth::parse);
        }
        switch (part) {
            case Scope scope -> {
                if (scope.getSettings().stream()
                                .map(Map.Entry::getKey)
                                .distinct()
                                .count()
                        < scope.getSettings().size()) {
                    throw new DamagedFileException(msg("its element {place} has a setting twice", placeOf(part)));
                }
            }
            case BillingBatch batch
            when BillingKind.byId(batch.getKind()).isEmpty() ->
                throw new DamagedFileException(msg("its element {place} is billing of an unknown kind", placeOf(part)));
            case JobRecord job -> LocalDate.parse(job.getDate());
            case ActionRecord action ->
                requireReadable(
                        part, () -> Actions.faultOf(Actions.read(action)).isEmpty());
            case AgreedBaseline baseline ->
                requireReadable(
                        part, () -> !Baselines.read(baseline).baseline().zones().isEmpty());
            // A time zone that this Java does not know is no damage, and is named where it is needed.
            case Batch batch when batch.getClock().contains("=") -> LocalClock.parse(batch.getClock());
            default -> {
                // Any value will do.
            }
        }
    }

    private static void requireReadable(EObject part, BooleanSupplier isSound) throws IOException {
        boolean sound;
        try {
            sound = isSound.getAsBoolean();
        } catch (IllegalArgumentException unreadable) {
            sound = false;
        }
        if (!sound) {
            throw new DamagedFileException(msg("its element {place} has values that are impossible", placeOf(part)));
        }
    }

    private static String placeOf(EObject part) {
        return EcoreUtil.getURI(part).fragment();
    }
}
