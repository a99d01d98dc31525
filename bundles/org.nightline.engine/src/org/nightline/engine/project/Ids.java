package org.nightline.engine.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.nightline.model.Identified;
import org.nightline.model.ModelFactory;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Gives elements their ids, which are 16 hexadecimal digits. They are no secret, so a quick generator will do. */
public final class Ids {
    private static final int LENGTH = 16;

    private Ids() {}

    /** Makes an element with a new id, as in {@code Ids.create(ModelFactory::createZone)}. */
    public static <T extends Identified> T create(Function<ModelFactory, T> kind) {
        T element = kind.apply(ModelFactory.eINSTANCE);
        element.setId(next(ThreadLocalRandom.current()));
        return element;
    }

    /** Gives new ids to copies and to all that they hold. A copied utility's decisions go to its own zones. */
    public static void renew(Collection<? extends EObject> copies) {
        replace(elementsOf(copies), Set.of(), ThreadLocalRandom.current());
    }

    /** Prepares parts to move into another project. They keep their ids, except for those that it has already. */
    public static void makeUniqueIn(Project project, Collection<? extends EObject> arriving) {
        Set<String> taken = new HashSet<>();
        elementsOf(List.of(project)).forEach(element -> taken.add(element.getId()));
        replaceWhere(arriving, element -> !taken.add(element.getId()), taken, ThreadLocalRandom.current());
    }

    /** Replaces each id that is missing, malformed or held by an earlier element. The same seed gives the same ids. */
    public static void repair(Project project, long seed) {
        Set<String> taken = new HashSet<>();
        replaceWhere(
                List.of(project),
                element -> !isWellFormed(element.getId()) || !taken.add(element.getId()),
                taken,
                new Random(seed));
    }

    /** Replaces every id by one that depends only on the seed and on the element's place. */
    public static void fix(Project project, long seed) {
        replace(elementsOf(List.of(project)), Set.of(), new Random(seed));
    }

    private static void replaceWhere(
            Collection<? extends EObject> roots, Predicate<Identified> unfit, Set<String> taken, Random random) {
        replace(elementsOf(roots).stream().filter(unfit).toList(), taken, random);
    }

    private static void replace(List<Identified> elements, Set<String> taken, Random random) {
        Map<Utility, Map<String, String>> newZoneIds = new HashMap<>();
        for (Identified element : elements) {
            String id = next(random);
            while (taken.contains(id)) {
                id = next(random);
            }
            if (element instanceof Zone zone && zone.getUtility() != null) {
                newZoneIds
                        .computeIfAbsent(zone.getUtility(), key -> new HashMap<>())
                        .putIfAbsent(zone.getId(), id);
            }
            element.setId(id);
        }
        newZoneIds.forEach((utility, newIds) -> {
            // Where two of its zones had one id, the decisions stay with the zone that kept it.
            utility.getZones().forEach(zone -> newIds.remove(zone.getId()));
            ZoneReferences.redirect(utility, newIds);
            Baselines.redirect(utility, newIds);
        });
    }

    private static List<Identified> elementsOf(Collection<? extends EObject> roots) {
        List<Identified> elements = new ArrayList<>();
        roots.forEach(root -> collect(root, elements));
        return elements;
    }

    private static void collect(EObject part, List<Identified> elements) {
        if (part instanceof Identified element) {
            elements.add(element);
            // Most objects of a large project are batches and settings, which have no ids and are not visited.
            for (EReference feature : part.eClass().getEAllContainments()) {
                if (Identified.class.isAssignableFrom(
                                feature.getEReferenceType().getInstanceClass())
                        && part.eIsSet(feature)) {
                    List<?> children = part.eGet(feature) instanceof List<?> many ? many : List.of(part.eGet(feature));
                    children.forEach(child -> collect((EObject) child, elements));
                }
            }
        }
    }

    private static boolean isWellFormed(String id) {
        return id.length() == LENGTH && id.chars().allMatch(HexFormat::isHexDigit);
    }

    private static String next(Random random) {
        return HexFormat.of().toHexDigits(random.nextLong());
    }
}
