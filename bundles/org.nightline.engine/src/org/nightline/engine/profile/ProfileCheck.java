package org.nightline.engine.profile;

import static org.nightline.core.text.Message.msg;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.project.ProjectContent;
import org.nightline.model.ProfileCopy;

/** How a project's copy of a profile compares with the profile's file. */
public sealed interface ProfileCheck {
    record Same(Path file, FirmProfile profile) implements ProfileCheck {
        @Override
        public Message wording() {
            return msg("The project's copy of the profile {file} is up to date.", file);
        }
    }

    record Changed(Path file, FirmProfile profile) implements ProfileCheck {
        @Override
        public Message wording() {
            return msg(
                    "The profile {file} has changed since the project took its copy. The results still use the old values.",
                    file);
        }
    }

    record Unreadable(Message reason) implements ProfileCheck {
        @Override
        public Message wording() {
            return reason.followedBy(
                    msg("The project keeps its own copy of the profile, so its results are unchanged."));
        }
    }

    Message wording();

    /** Returns the file and what it holds, where it could be read. */
    default Optional<Changed> content() {
        return switch (this) {
            case Same same -> Optional.of(new Changed(same.file(), same.profile()));
            case Changed changed -> Optional.of(changed);
            case Unreadable unreadable -> Optional.empty();
        };
    }

    /** Returns what a project stores once its user has chosen to keep the copy in spite of this. */
    default String state() {
        return switch (this) {
            case Same same -> "";
            case Changed changed -> changed.profile().version();
            case Unreadable unreadable -> "unreadable";
        };
    }

    /** Tells whether the user should hear of it. */
    default boolean isNews(ProfileCopy copy) {
        return !(this instanceof Same) && !state().equals(copy.getDeclined());
    }

    /**
     * Reads the file on a thread of its own, since a drive that is out of reach may never answer. Call it on the thread that
     * edits the model. The result is never a failure, and comes within the time that is given.
     *
     * @param content must have a profile
     * @param projectFile beside which the profile is looked for, where it is not in its own place
     */
    static CompletableFuture<ProfileCheck> start(
            ProjectContent content, Optional<Path> projectFile, Catalog catalog, Duration patience) {
        ProfileCopy copy = EcoreUtil.copy(content.project().getProfile());
        String source = copy.getSource();
        return within(patience, source, () -> {
            Path file = place(source, projectFile);
            FirmProfile profile = ProfileFile.read(file, catalog);
            return profile.version().equals(Profiles.read(copy, content).version())
                    ? new Same(file, profile)
                    : new Changed(file, profile);
        });
    }

    /** Reads a file that the user has chosen, in the same way. It is offered even where it holds what the project has. */
    static CompletableFuture<ProfileCheck> ofChosen(Path file, Catalog catalog, Duration patience) {
        return within(patience, file.toString(), () -> new Changed(file, ProfileFile.read(file, catalog)));
    }

    static CompletableFuture<ProfileCheck> within(Duration patience, String source, Supplier<ProfileCheck> read) {
        return CompletableFuture.supplyAsync(
                        read,
                        task -> Thread.ofPlatform().daemon().name("Profile").start(task))
                .exceptionally(failure -> new Unreadable(
                        failure.getCause() instanceof Refusal refusal
                                ? refusal.wording()
                                : msg(
                                        "Cannot read the profile {file}: {cause}.",
                                        source,
                                        String.valueOf(failure.getCause()))))
                .completeOnTimeout(
                        new Unreadable(msg("The drive that holds the profile {file} does not answer.", source)),
                        patience.toMillis(),
                        TimeUnit.MILLISECONDS);
    }

    /** A shared drive has another letter or path on each computer, and a project may be sent away with its profile. */
    private static Path place(String source, Optional<Path> projectFile) {
        String name = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        try {
            Path own = Path.of(source);
            return Files.exists(own)
                    ? own
                    : projectFile
                            .map(project -> project.resolveSibling(name))
                            .filter(Files::isRegularFile)
                            .orElse(own);
        } catch (InvalidPathException foreign) {
            throw new Refusal(msg("The profile {file} is not in a place that this computer can open.", source));
        }
    }
}
