package org.nightline.engine.project;

import static org.nightline.core.text.Message.msg;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Document;
import org.nightline.core.Refusal;
import org.nightline.core.RepairJob;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Lead;
import org.nightline.core.text.Message;
import org.nightline.core.units.LoggerUnit;
import org.nightline.model.Acceptance;
import org.nightline.model.Area;
import org.nightline.model.Attachment;
import org.nightline.model.Audit;
import org.nightline.model.Batch;
import org.nightline.model.BillingBatch;
import org.nightline.model.Campaign;
import org.nightline.model.Channel;
import org.nightline.model.Element;
import org.nightline.model.Exclusion;
import org.nightline.model.JobRecord;
import org.nightline.model.MapLayer;
import org.nightline.model.MeterFile;
import org.nightline.model.ModelFactory;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Scope;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Finds and adds the parts of a project. */
public final class Outline {
    /** Names the utility that a new project starts with. It is stored, so it is not translated. */
    public static final String UNNAMED_UTILITY = "Utility";

    private static final ModelFactory MAKE = ModelFactory.eINSTANCE;
    private static final int LISTED = 10;

    private Outline() {}

    public static Utility addUtility(Project project, String name) {
        return add(project.getUtilities(), Ids.create(ModelFactory::createUtility), name);
    }

    public static Zone addZone(Utility utility, String name) {
        return add(utility.getZones(), Ids.create(ModelFactory::createZone), name);
    }

    public static Campaign addCampaign(Zone zone, String name) {
        return add(zone.getCampaigns(), Ids.create(ModelFactory::createCampaign), name);
    }

    public static Option addOption(Area area, String name) {
        return add(area.getOptions(), Ids.create(ModelFactory::createOption), name);
    }

    public static Audit addAudit(Utility utility, String year) {
        return add(utility.getAudits(), Ids.create(ModelFactory::createAudit), year);
    }

    private static <T extends Element> T add(List<T> siblings, T element, String name) {
        element.setName(freeName(siblings, name));
        siblings.add(element);
        return element;
    }

    /** Returns the name, with a number after it if a sibling has that name. For an audit, returns the next free year. */
    public static String freeName(List<? extends Element> siblings, String name) {
        String free = name;
        for (int number = 2; named(siblings, free).isPresent(); number++) {
            String later = siblings.getFirst() instanceof Audit ? nextYear(free) : free;
            free = later.equals(free) ? name + " (" + number + ")" : later;
        }
        return free;
    }

    /** Returns the year after a calendar year such as 2025, or after a financial year such as 2024/25. */
    private static String nextYear(String year) {
        return Pattern.compile("(?<!\\d)(\\d{4}|\\d{2})(?!\\d)").matcher(year).replaceAll(found -> {
            String next = "0" + (Integer.parseInt(found.group()) + 1);
            return next.substring(next.length() - found.group().length());
        });
    }

    public static <T extends Element> Optional<T> named(List<T> elements, String name) {
        String wanted = name.strip();
        return elements.stream()
                .filter(element -> element.getName().equalsIgnoreCase(wanted))
                .findFirst();
    }

    /** Lists names for a message: the first ten in quotes, and how many more there are. */
    public static Message listed(List<String> names) {
        Message first = Message.joined(
                ", ",
                names.stream().limit(LISTED).map(name -> msg("“{name}”", name)).toList());
        return names.size() > LISTED ? msg("{names} and {count} more", first, names.size() - LISTED) : first;
    }

    /** Finds the zone that a link leads to. A released plug-in's link has only a name. */
    public static Optional<Zone> targetOf(Lead lead, Utility utility) {
        return lead.zoneId()
                .map(id -> utility.getZones().stream()
                        .filter(zone -> zone.getId().equals(id))
                        .findFirst())
                .orElseGet(() -> named(utility.getZones(), lead.zone()));
    }

    public static List<Zone> zones(Project project) {
        return project.getUtilities().stream()
                .flatMap(utility -> utility.getZones().stream())
                .toList();
    }

    /** Returns the object itself if it is of this type, or else its nearest container that is. */
    public static <T> Optional<T> enclosing(EObject object, Class<T> type) {
        return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public static Optional<Audit> latestAudit(Utility utility) {
        return utility.getAudits().stream().max(Comparator.comparing(Audit::getName));
    }

    /** Returns the keys of all the readings, billing, layers and attached files in or under an object. */
    public static Set<String> readingKeys(EObject object) {
        Set<String> keys = new LinkedHashSet<>();
        EcoreUtil.getAllContents(List.of(object)).forEachRemaining(part -> {
            if (part instanceof Batch batch) {
                keys.add(batch.getReadings());
            } else if (part instanceof Attachment attachment) {
                keys.add(attachment.getBlock());
            } else if (part instanceof MeterFile file) {
                keys.add(file.getBlock());
            } else if (part instanceof MapLayer layer) {
                keys.add(layer.getBlock());
                if (!layer.getLinks().isEmpty()) {
                    keys.add(layer.getLinks());
                }
            } else if (part instanceof BillingBatch batch) {
                keys.add(batch.getBlock());
            } else if (part instanceof Zone zone && !zone.getBillingTotals().isEmpty()) {
                keys.add(zone.getBillingTotals());
            }
        });
        return keys;
    }

    /** Returns the unit of the readings, which is the corrected one where there is one. */
    public static LoggerUnit unit(Batch batch) {
        String symbol = batch.getCorrectedUnit().isEmpty() ? batch.getUnit() : batch.getCorrectedUnit();
        return LoggerUnit.parse(symbol)
                .orElseThrow(() -> new Refusal(
                        msg("The readings from {file} are in an unknown unit, ''{unit}''.", batch.getSource(), symbol),
                        Finding.READINGS));
    }

    /** Stores values by key. Empty text clears a setting. */
    public static void set(Scope scope, Map<String, String> values) {
        values.forEach((key, text) -> {
            if (text.isEmpty()) {
                scope.getSettings().removeKey(key);
            } else if (!text.equals(scope.getSettings().get(key))) {
                scope.getSettings().put(key, text);
            }
        });
    }

    /** @return false where the zone has this job already */
    public static boolean addJob(Zone zone, RepairJob job) {
        if (zone.getRepairJobs().stream()
                .anyMatch(other -> other.getDate().equals(job.date().toString())
                        && other.getNote().equals(job.note()))) {
            return false;
        }
        JobRecord added = Ids.create(ModelFactory::createJobRecord);
        added.setDate(job.date().toString());
        added.setNote(job.note());
        return zone.getRepairJobs().add(added);
    }

    /** Lets the suspect readings of a period count. It is given in seconds of local time. */
    public static void accept(Channel channel, long start, long end) {
        Acceptance acceptance = MAKE.createAcceptance();
        acceptance.setStart(start);
        acceptance.setEnd(end);
        channel.getAcceptances().add(acceptance);
    }

    /** Makes a period to leave out, in seconds of local time. */
    public static Exclusion exclusion(long start, long end, String reason) {
        Exclusion exclusion = MAKE.createExclusion();
        exclusion.setStart(start);
        exclusion.setEnd(end);
        exclusion.setReason(reason);
        return exclusion;
    }

    /** Stores a file in a zone, in place of any other of its type. */
    public static void attach(ProjectContent content, Zone zone, Document.Type type, Document document) {
        Attachment attachment = Ids.create(ModelFactory::createAttachment);
        attachment.setName(document.name());
        attachment.setBlock(content.blocks().put(document.bytes()));
        zone.getAttachments().removeIf(other -> type.matches(other.getName()));
        zone.getAttachments().add(attachment);
    }
}
