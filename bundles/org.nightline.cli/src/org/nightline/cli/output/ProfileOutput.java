package org.nightline.cli.output;

import static org.nightline.core.text.Message.msg;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.nightline.core.Analysis;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Table;
import org.nightline.core.text.Message;
import org.nightline.core.units.UnitSystem;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.KnownProfiles;
import org.nightline.engine.profile.ProfileCheck;
import org.nightline.engine.profile.ProfileItem;
import org.nightline.engine.profile.ProfileReach;
import org.nightline.engine.run.Inputs;
import org.nightline.model.ProfileCopy;
import org.nightline.workspace.internal.OpenProject;

/** What commands say about a firm's profile. JSON and CSV give a setting's value as it is stored, in metric units. */
public final class ProfileOutput {
    /** A command that only uses the project's copy does not wait long for a shared drive. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private ProfileOutput() {}

    public static Table content(FirmProfile profile, Catalog catalog, Function<ProfileItem, Message> note) {
        return Table.of("profile", msg("Firm's profile"), ProfileItem.allOf(profile, catalog, UnitSystem.METRIC))
                .text("key", msg("Key"), ProfileItem::key)
                .message("item", msg("Item"), ProfileItem::label)
                .message("value", msg("Value"), item -> value(item, profile))
                .message("note", msg("Where it does not apply"), note)
                .whenEmpty(msg("The profile is empty."))
                .build();
    }

    public static Table differences(FirmProfile before, FirmProfile after, Catalog catalog, ProfileReach reach) {
        return Table.of(
                        "differences",
                        msg("Differences"),
                        ProfileItem.differences(before, after, catalog, UnitSystem.METRIC))
                .text("key", msg("Key"), each -> each.after().key())
                .message("item", msg("Item"), each -> each.after().label())
                .message("before", msg("Old value"), each -> value(each.before(), before))
                .message("after", msg("New value"), each -> value(each.after(), after))
                .message("note", msg("Where it does not apply"), each -> reach.exceptions(each.after()))
                .whenEmpty(msg("There are no differences."))
                .build();
    }

    private static Message value(ProfileItem item, FirmProfile profile) {
        return item.valueOrDefault(UnitSystem.METRIC)
                .coded(profile.values().getOrDefault(item.key(), item.value().english()));
    }

    /** Warns where a project's profile has changed or cannot be read, unless the user has chosen to keep the copy. */
    public static List<Finding> news(OpenProject project) {
        ProfileCopy copy = project.model().getProfile();
        if (copy == null) {
            return List.of();
        }
        Message advice = msg(
                "For details, use: nightline profile {project}", project.path().orElseThrow());
        if (!KnownProfiles.mayBeReadUnasked(copy.getSource())) {
            return List.of(
                    Finding.info(KnownProfiles.unchecked(copy.getSource()).followedBy(advice)));
        }
        ProfileCheck check = ProfileCheck.start(
                        project.content(), project.path(), project.workspace().catalog(), PATIENCE)
                .join();
        return check.isNews(copy) ? List.of(Finding.warning(check.wording().followedBy(advice))) : List.of();
    }

    /** Lists those of an analysis's settings whose values come from the profile. */
    public static Optional<Finding> valuesUsed(Analysis analysis, Inputs inputs) {
        List<Message> values = Catalog.settingsOf(analysis).stream()
                .flatMap(setting ->
                        inputs.layers().entered(setting).filter(found -> found.origin() == Origin.PROFILE).stream()
                                .map(found -> msg(
                                        "{setting} ({value})",
                                        setting.quotedLabel(),
                                        ProfileItem.shown(setting, found.text(), inputs.units()))))
                .toList();
        return values.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.info(
                        msg("These values come from the firm's profile: {values}.", Message.joined(", ", values))));
    }
}
