package org.nightline.engine.run;

import static org.nightline.core.text.Message.verbatim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArraySet;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.core.Remedies;
import org.nightline.core.results.Result;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Common;
import org.nightline.core.text.Message;
import org.nightline.engine.channels.ZoneReadings;

/** Asks each source for a zone's remedies. One that refuses or fails says so among what the zone lacks. */
final class RemedyCollector {
    private RemedyCollector() {}

    static Map<String, Remedies> collect(Inputs zone, Cancellation cancellation) {
        Map<String, Remedies> offers = new LinkedHashMap<>();
        for (RemedySource source : zone.context().catalog().remedySources()) {
            Remedies offered = ask(source, zone, cancellation);
            if (offered != Remedies.NONE) {
                offers.putIfAbsent(source.id(), offered);
            }
        }
        return Collections.unmodifiableMap(offers);
    }

    private static Remedies ask(RemedySource source, Inputs zone, Cancellation cancellation) {
        try {
            Set<Result> remarks = new CopyOnWriteArraySet<>();
            Remedies offered = source.remedies(new ObservedSnapshot(zone, remarks), cancellation::requested);
            if (offered == Remedies.NONE) {
                return offered;
            }
            Remedies.Builder all = offered.toBuilder();
            // A failed meter's readings are left out, so what remains is sound, though it is not of today.
            boolean leftOut = zone.get(Common.SUSPECT_READINGS).equals("omit");
            remarks.stream().flatMap(remark -> remark.doubts().stream()).forEach(doubt -> {
                if (leftOut && doubt.topicMessage().code().equals(ZoneReadings.FAILED_METER)) {
                    all.caveat(doubt.finding().wording());
                } else {
                    all.add(doubt);
                }
            });
            return all.build();
        } catch (Refusal refusal) {
            return Remedies.builder().lacking(refusal.finding()).build();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError | StackOverflowError fault) {
            return Remedies.builder()
                    .lacking(Outcome.Failed.of(
                                    zone.context()
                                            .catalog()
                                            .find(source.id())
                                            .map(analysis -> Message.deferred(analysis::title))
                                            .orElse(verbatim(source.id())),
                                    fault)
                            .finding())
                    .build();
        }
    }
}
