package org.nightline.cli.internal;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nightline.cli.options.ProjectArguments;
import org.nightline.cli.options.SetOptions;
import org.nightline.cli.output.Format;
import org.nightline.cli.output.ProfileOutput;
import org.nightline.cli.output.UsageException;
import org.nightline.core.Refusal;
import org.nightline.core.results.Finding;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.profile.FirmProfile;
import org.nightline.engine.profile.KnownProfiles;
import org.nightline.engine.profile.ProfileCheck;
import org.nightline.engine.profile.ProfileFile;
import org.nightline.engine.profile.ProfileReach;
import org.nightline.engine.profile.Profiles;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.Utility;
import org.nightline.report.internal.Letterhead;
import org.nightline.store.ProjectFile;
import org.nightline.workspace.internal.OpenProject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "profile",
        description =
                "Show, make or change a firm's profile of prices, assumptions, letterhead and Word template, or give a project a copy of one.",
        sortOptions = false)
final class ProfileCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A profile, NAME.nlprofile, or a project, NAME.nightline.")
    private Path path = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "PROJECT",
            description = "For a profile: put this project's prices, assumptions, letterhead and template into it.")
    private Optional<Path> from = Optional.empty();

    @Option(
            names = "--utility",
            paramLabel = "NAME",
            description = "With --from: the utility whose values are taken, where the project has several.")
    private Optional<String> utility = Optional.empty();

    @Mixin
    private SetOptions settings = new SetOptions();

    @Option(
            names = "--unset",
            paramLabel = "KEY",
            description = "For a profile: remove a setting, or the firm, logo or template.")
    private List<String> unset = new ArrayList<>();

    @Option(names = "--firm", paramLabel = "NAME", description = "For a profile: your company's name.")
    private Optional<String> firm = Optional.empty();

    @Option(
            names = "--logo",
            paramLabel = "FILE",
            description = "For a profile: your company's logo, as a PNG or JPEG file.")
    private Optional<Path> logo = Optional.empty();

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "For a profile: your company's Word template, as a .dotx or .docx file.")
    private Optional<Path> template = Optional.empty();

    @Option(names = "--use", paramLabel = "PROFILE", description = "For a project: take a copy of this profile.")
    private Optional<Path> use = Optional.empty();

    @Option(names = "--update", description = "For a project: take the changes that its profile has had.")
    private boolean update;

    @Option(
            names = "--keep",
            description = "For a project: keep its copy, and give no warning until the profile changes again.")
    private boolean keep;

    @Option(names = "--remove", description = "For a project: remove its copy of the profile.")
    private boolean remove;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), json or csv.")
    private Format format = Format.TEXT;

    ProfileCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Map<String, String> values = settings.values(console.catalog());
        boolean edits = !values.isEmpty()
                || !unset.isEmpty()
                || Stream.of(from, firm, logo, template).anyMatch(Optional::isPresent);
        long decisions = Stream.of(use.isPresent(), update, keep, remove)
                .filter(given -> given)
                .count();
        if (utility.isPresent() && from.isEmpty()) {
            throw new UsageException(msg("--utility needs --from."));
        }
        if (ProfileFile.isNamedLikeOne(path) && decisions == 0) {
            ofProfile(values, edits);
        } else if (ProjectFile.isNamedLikeOne(path) && !edits && decisions <= 1) {
            ofProject(console.workspace().open(path));
        } else {
            throw new UsageException(
                    msg(
                            "Name either a profile (.nlprofile), with any of --from, --set, --unset, --firm, --logo and --template, or a project (.nightline), with at most one of --use, --update, --keep and --remove."));
        }
        return 0;
    }

    private void ofProfile(Map<String, String> values, boolean edits) {
        Catalog catalog = console.catalog();
        values.keySet().stream()
                .map(key -> catalog.setting(key).orElseThrow())
                .filter(setting -> !Profiles.settings(catalog).contains(setting))
                .findFirst()
                .ifPresent(setting -> {
                    throw new Refusal(msg(
                            "{setting} belongs to one zone or utility, so it cannot be in a profile.",
                            setting.quotedLabel()));
                });
        boolean isNew = edits && !Files.exists(path);
        FirmProfile before = isNew ? FirmProfile.EMPTY : ProfileFile.read(path, catalog);
        FirmProfile profile = from.map(this::valuesIn).map(before::overlaidWith).orElse(before);
        List<Finding> findings = new ArrayList<>(settings.doubts());
        profile = profile.overlaidWith(new FirmProfile(
                firm.orElse(""), logo.map(Letterhead::logoFrom), template.map(Letterhead::templateFrom), values));
        for (String key : unset) {
            profile = without(profile, key);
        }
        List<String> relabelled = Profiles.pricesKeptAcrossCurrencies(before, profile, catalog).stream()
                .map(Setting::key)
                .filter(key -> !values.containsKey(key))
                .toList();
        if (!relabelled.isEmpty()) {
            throw new Refusal(msg(
                    "The profile's currency would change from {before} to {after}, and Nightline converts nothing. Give these prices again with --set, or remove them with --unset: {keys}.",
                    before.currency(),
                    profile.currency(),
                    String.join(", ", relabelled)));
        }
        if (isNew) {
            ProfileFile.write(path, profile);
        } else if (edits) {
            ProfileFile.replace(path, before, profile, catalog);
        }
        Profiles.doubt(profile, catalog).map(Finding::warning).ifPresent(findings::add);
        Listing.print(console, format, ProfileOutput.content(profile, catalog, item -> Message.EMPTY), findings);
    }

    private FirmProfile valuesIn(Path file) {
        if (!ProjectFile.isNamedLikeOne(file)) {
            throw new UsageException(msg("--from needs a project, whose name ends in .nightline."));
        }
        ProjectContent content = console.workspace().open(file).content();
        List<Utility> chosen = ProjectArguments.utilities(content.project().getUtilities(), utility);
        if (chosen.size() > 1) {
            throw new Refusal(msg("The project has {count} utilities. Name one with --utility.", chosen.size()));
        }
        return Profiles.madeFrom(content, chosen.isEmpty() ? content.project() : chosen.getFirst(), console.catalog());
    }

    private static FirmProfile without(FirmProfile profile, String key) {
        return switch (key) {
            case "firm" -> profile.withFirm("");
            case "logo" -> profile.withLogo(Optional.empty());
            case "template" -> profile.withTemplate(Optional.empty());
            default -> {
                if (!profile.values().containsKey(key)) {
                    throw new Refusal(msg("The profile has no value for ''{key}''.", key));
                }
                yield profile.with(Map.of(key, ""));
            }
        };
    }

    private void ofProject(OpenProject project) {
        Optional<FirmProfile> copy = Profiles.copyIn(project.content());
        if (use.isPresent()) {
            take(project, copy.orElse(FirmProfile.EMPTY), use.get(), ProfileFile.read(use.get(), console.catalog()));
        } else if (copy.isEmpty()) {
            throw new Refusal(msg("The project uses no profile. To give it one, use --use PROFILE."));
        } else if (remove) {
            save(project, () -> Profiles.remove(project.model()));
            printDifferences(
                    project, copy.get(), FirmProfile.EMPTY, Finding.info(msg("The project no longer uses a profile.")));
        } else {
            compare(project, copy.get());
        }
    }

    private void compare(OpenProject project, FirmProfile copy) {
        KnownProfiles.remember(project.model().getProfile().getSource());
        ProfileCheck check = ProfileCheck.start(project.content(), project.path(), console.catalog(), PATIENCE)
                .join();
        if (keep) {
            save(project, () -> project.model().getProfile().setDeclined(check.state()));
        }
        switch (check) {
            case ProfileCheck.Changed changed when update -> take(project, copy, changed.file(), changed.profile());
            case ProfileCheck.Changed changed ->
                printDifferences(
                        project,
                        copy,
                        changed.profile(),
                        keep
                                ? Finding.info(msg(
                                        "The project keeps its copy. You will be told when the profile changes again."))
                                : Finding.warning(changed.wording()
                                        .followedBy(msg(
                                                "To take the changes, use --update. To keep the copy, use --keep."))));
            case ProfileCheck.Unreadable unreadable when update -> throw new Refusal(unreadable.wording());
            case ProfileCheck.Unreadable unreadable ->
                printContent(project, copy, Finding.warning(unreadable.wording()));
            case ProfileCheck.Same same -> printContent(project, copy, Finding.info(same.wording()));
        }
    }

    private void take(OpenProject project, FirmProfile before, Path file, FirmProfile profile) {
        save(project, () -> Profiles.take(project.content(), file, profile));
        KnownProfiles.remember(project.model().getProfile().getSource());
        printDifferences(
                project, before, profile, Finding.info(msg("The project now has a copy of the profile {file}.", file)));
    }

    private static void save(OpenProject project, Runnable change) {
        project.history().edit(msg("Change the firm's profile"), change);
        project.save();
    }

    private void printContent(OpenProject project, FirmProfile copy, Finding state) {
        Listing.print(
                console,
                format,
                ProfileOutput.content(copy, console.catalog(), new ProfileReach(project.model(), copy)::exceptions),
                List.of(state));
    }

    private void printDifferences(OpenProject project, FirmProfile before, FirmProfile after, Finding state) {
        Listing.print(
                console,
                format,
                ProfileOutput.differences(before, after, console.catalog(), new ProfileReach(project.model(), after)),
                Stream.concat(Stream.of(state), Profiles.doubt(after, console.catalog()).map(Finding::warning).stream())
                        .toList());
    }
}
