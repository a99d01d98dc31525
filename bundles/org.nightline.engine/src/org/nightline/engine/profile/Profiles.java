package org.nightline.engine.profile;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.nightline.core.Document;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Setting;
import org.nightline.core.settings.Words;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.inheritance.Layers;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Attachment;
import org.nightline.model.ModelFactory;
import org.nightline.model.ModelPackage;
import org.nightline.model.ProfileCopy;
import org.nightline.model.Project;
import org.nightline.model.Scope;

/** Reads and changes the copy of a firm's profile that a project holds. Results rest on the copy alone, never on the file. */
public final class Profiles {
    private Profiles() {}

    public static Optional<FirmProfile> copyIn(ProjectContent content) {
        return Optional.ofNullable(content.project().getProfile()).map(copy -> read(copy, content));
    }

    /** Any thread may read a copy that is apart from the model. */
    static FirmProfile read(ProfileCopy copy, ProjectContent content) {
        Function<Attachment, Document> document =
                file -> new Document(file.getName(), content.blocks().block(file.getBlock()));
        return new FirmProfile(
                copy.getFirm(),
                Optional.ofNullable(copy.getLogo()).map(document),
                Optional.ofNullable(copy.getTemplate()).map(document),
                copy.getSettings().map());
    }

    /** Gives a project a copy of a profile, in place of any that it has. */
    public static void take(ProjectContent content, Path source, FirmProfile profile) {
        ProfileCopy copy = ModelFactory.eINSTANCE.createProfileCopy();
        copy.setSource(source.toAbsolutePath().normalize().toString());
        copy.setFirm(profile.firm());
        profile.logo().ifPresent(logo -> copy.setLogo(stored(content, logo)));
        profile.template().ifPresent(template -> copy.setTemplate(stored(content, template)));
        profile.values().forEach(copy.getSettings()::put);
        content.project().setProfile(copy);
    }

    private static Attachment stored(ProjectContent content, Document document) {
        Attachment attachment = Ids.create(ModelFactory::createAttachment);
        attachment.setName(document.name());
        attachment.setBlock(content.blocks().put(document.bytes()));
        return attachment;
    }

    /** Removes a project's copy, so that Nightline's defaults apply again. */
    public static void remove(Project project) {
        project.eUnset(ModelPackage.Literals.PROJECT__PROFILE);
    }

    /** Returns the settings that a profile may hold: prices and assumptions, but not the facts, dates or decisions of one place. */
    public static List<Setting<?>> settings(Catalog catalog) {
        return catalog.settings().stream()
                .filter(setting -> setting.reach() == Setting.Reach.INHERITED
                        && (!(setting.kind() instanceof Words)
                                || setting.defaultValue().isPresent()
                                || setting.key().equals(Common.CURRENCY.key())))
                .toList();
    }

    /** Makes a profile of a project's letterhead, and of the prices and assumptions that a part of it has or inherits. */
    public static FirmProfile madeFrom(ProjectContent content, Scope scope, Catalog catalog) {
        Layers layers = Layers.of(scope);
        Map<String, String> values = new HashMap<>();
        settings(catalog)
                .forEach(
                        setting -> layers.entered(setting).ifPresent(found -> values.put(setting.key(), found.text())));
        FirmProfile copy = copyIn(content).orElse(FirmProfile.EMPTY);
        return new FirmProfile(copy.firm(), copy.logo(), copy.template(), values);
    }

    /** Returns the prices whose numbers stay although an edit changes the currency, which is probably an oversight. */
    public static List<Setting<?>> pricesKeptAcrossCurrencies(FirmProfile before, FirmProfile after, Catalog catalog) {
        return before.currency().isEmpty()
                        || after.currency().isEmpty()
                        || before.currency().equalsIgnoreCase(after.currency())
                ? List.of()
                : settings(catalog).stream()
                        .filter(setting -> Layers.isPrice(setting)
                                && before.values().containsKey(setting.key())
                                && before.values()
                                        .get(setting.key())
                                        .equals(after.values().get(setting.key())))
                        .toList();
    }

    /** Warns where a profile's prices would be read in any currency. */
    public static Optional<Message> doubt(FirmProfile profile, Catalog catalog) {
        boolean hasPrices = profile.values().keySet().stream()
                .flatMap(key -> catalog.setting(key).stream())
                .anyMatch(Layers::isPrice);
        return hasPrices && profile.currency().isEmpty()
                ? Optional.of(
                        msg(
                                "The profile has prices but no currency, so its prices apply unconverted to a project in any currency."))
                : Optional.empty();
    }
}
