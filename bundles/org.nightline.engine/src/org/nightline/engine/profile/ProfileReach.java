package org.nightline.engine.profile;

import static org.nightline.core.text.Message.msg;

import java.util.List;
import java.util.stream.IntStream;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.inheritance.Origin;
import org.nightline.engine.project.Outline;
import org.nightline.model.Project;
import org.nightline.model.Utility;

/** Says where in a project a value of a profile does not apply, since what the project holds itself comes first. */
public final class ProfileReach {
    private final List<Layers> utilities;
    private final List<Layers> zones;
    private final List<String> names;

    /** Make it on the thread that edits the model. The profile need not be the one that the project has. */
    public ProfileReach(Project project, FirmProfile profile) {
        utilities = project.getUtilities().stream()
                .map(utility -> Layers.of(utility).withProfile(profile.values()))
                .toList();
        zones = Outline.zones(project).stream()
                .map(zone -> Layers.of(zone).withProfile(profile.values()))
                .toList();
        names = project.getUtilities().stream().map(Utility::getName).toList();
    }

    /** Returns nothing where the item applies everywhere. */
    public Message exceptions(ProfileItem item) {
        if (item.setting().isEmpty()) {
            return Message.EMPTY;
        }
        Setting<?> setting = item.setting().get();
        List<Integer> without = IntStream.range(0, utilities.size())
                .filter(i -> isOutranked(utilities.get(i), setting))
                .boxed()
                .toList();
        if (without.isEmpty()) {
            long count =
                    zones.stream().filter(zone -> isOutranked(zone, setting)).count();
            return count == 0
                    ? Message.EMPTY
                    : msg("{count, plural, one {Own value in # zone} other {Own values in # zones}}", count);
        }
        Message where = Outline.listed(without.stream().map(names::get).toList());
        return without.stream().allMatch(i -> utilities.get(i).isInOtherCurrency(setting))
                ? msg("Another currency in {utilities}", where)
                : msg("Own value in {utilities}", where);
    }

    private static boolean isOutranked(Layers layers, Setting<?> setting) {
        return layers.isProfileSetAside(setting)
                || layers.entered(setting)
                        .filter(found -> found.origin() != Origin.PROFILE)
                        .isPresent();
    }
}
