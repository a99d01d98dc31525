package org.nightline.importer.place;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nightline.core.Role;
import org.nightline.importer.read.LoggerChannel;

/**
 * One way to give roles to a zone's channels, so that an analysis can run straight on a logger file.
 *
 * @param used the channels that the analysis gets, with their roles
 * @param chosen the channel that took the analysis's main role, where several could have taken it
 * @param idle the channels that have no role, although they would suit one that the analysis reads
 */
public record RoleAssignment(List<LoggerChannel> used, Optional<LoggerChannel> chosen, List<LoggerChannel> idle) {
    /**
     * Gives the analysis's main role to a channel that has none, unless another has that role already. Where several
     * channels could take it, there is one assignment for each of them.
     *
     * @param roles those that the analysis reads, the main one first
     */
    public static List<RoleAssignment> allFor(List<Role> roles, List<LoggerChannel> channels) {
        if (roles.isEmpty()) {
            return List.of(of(roles, ChannelImport.withLoneInflow(channels), Optional.empty()));
        }
        Optional<Role> main = Optional.of(roles.getFirst());
        Predicate<LoggerChannel> isCandidate = channel -> channel.role().isEmpty() && channel.suits(main.get());
        List<LoggerChannel> candidates = channels.stream().filter(isCandidate).toList();
        if (candidates.isEmpty() || channels.stream().map(LoggerChannel::role).anyMatch(main::equals)) {
            return List.of(of(roles, channels, Optional.empty()));
        }
        return candidates.stream()
                .map(candidate -> of(
                        roles,
                        Stream.concat(
                                        Stream.of(candidate.as(main, false)),
                                        channels.stream().filter(isCandidate.negate()))
                                .toList(),
                        candidates.size() > 1 ? Optional.of(candidate) : Optional.empty()))
                .toList();
    }

    private static RoleAssignment of(List<Role> roles, List<LoggerChannel> channels, Optional<LoggerChannel> chosen) {
        return new RoleAssignment(
                channels.stream().filter(channel -> isUsed(channel, roles)).toList(),
                chosen,
                channels.stream()
                        .filter(channel ->
                                channel.role().isEmpty() && roles.stream().anyMatch(channel::suits))
                        .toList());
    }

    /** An analysis may also read a channel by its name, so one with no role is kept where its unit is known. */
    private static boolean isUsed(LoggerChannel channel, List<Role> roles) {
        return channel.role().filter(roles::contains).isPresent()
                || channel.unit().isPresent()
                        && (roles.isEmpty() || channel.role().isEmpty());
    }
}
