package org.nightline.workspace.internal;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.nightline.engine.project.Actions;
import org.nightline.engine.project.BoundaryMeters;
import org.nightline.engine.project.Ids;
import org.nightline.engine.project.Outline;
import org.nightline.importer.layers.MapEdits;
import org.nightline.model.Area;
import org.nightline.model.Audit;
import org.nightline.model.BoundaryMeter;
import org.nightline.model.Campaign;
import org.nightline.model.Element;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;

/** Renames, duplicates, moves and deletes the parts of a project. Each is one step of undo. */
public final class OutlineEdits {
    private OutlineEdits() {}

    /** Says what is wrong with a name, for a dialog to show while it is typed. */
    public static Optional<String> faultOf(String name, List<? extends Element> siblings) {
        return nameFault(name, siblings).map(Message::text);
    }

    static void requireValidName(String name, List<? extends Element> siblings) {
        nameFault(name, siblings).ifPresent(fault -> {
            throw new Refusal(fault);
        });
    }

    /** Names are not blank, and differ among siblings, since imports and commands find things by them. */
    private static Optional<Message> nameFault(String name, List<? extends Element> siblings) {
        return name.isBlank()
                ? Optional.of(msg("A name cannot be blank."))
                : Outline.named(siblings, name).map(other -> msg("This name is already in use here."));
    }

    /** Returns the other elements of the same kind that have the same parent. */
    public static List<Element> siblings(Element element) {
        return element.eContainer() == null
                ? List.of()
                : element.eContainer().eContents().stream()
                        .filter(other -> other != element && other.eClass() == element.eClass())
                        .map(Element.class::cast)
                        .toList();
    }

    public static void rename(ProjectNode node, String name) {
        requireValidName(name, siblings(node.element()));
        node.edit(
                msg("Rename {name}", node.element().getName()),
                () -> node.element().setName(name.strip()));
    }

    /** @param name of the copy; where that is taken, the next free one is used */
    public static ProjectNode duplicate(ProjectNode node, String name) {
        Element copy = copies(List.of(node.element()), Ids::renew).getFirst();
        copy.setName(name);
        // Two campaigns of the same readings would only overlap.
        if (copy instanceof Campaign campaign) {
            campaign.setSetAside(true);
        }
        // The work was done, and paid for, once.
        if (copy instanceof Zone zone) {
            zone.getActions().clear();
            // Its mains and bursts would count twice.
            MapEdits.detach(zone);
        }
        node.edit(
                msg("Duplicate {name}", node.element().getName()),
                () -> insert(List.of(copy), (Element) node.element().eContainer()));
        return node.at(copy);
    }

    /** @throws Refusal where actions of the programme would be lost */
    public static void delete(List<ProjectNode> nodes) {
        delete(nodes, loss -> {
            throw new Refusal(loss);
        });
    }

    /** @param isAccepted is asked first where actions of the programme would be lost */
    public static void delete(List<ProjectNode> nodes, Predicate<Message> isAccepted) {
        if (!Actions.lossOnDeleting(nodes.stream().map(ProjectNode::element).toList())
                .map(isAccepted::test)
                .orElse(true)) {
            return;
        }
        nodes.stream()
                .collect(Collectors.groupingBy(ProjectNode::project))
                .forEach((project, own) -> project.history()
                        .edit(
                                own.size() == 1
                                        ? msg(
                                                "Delete {name}",
                                                own.getFirst().element().getName())
                                        : msg("Delete {count, plural, one {# item} other {# items}}", own.size()),
                                () -> leaving(
                                        project,
                                        own.stream().map(ProjectNode::element).toList(),
                                        () -> own.forEach(node -> remove(node.element())))));
    }

    /** Returns every place that an element could be moved to, in any open project. */
    public static List<ProjectNode> homesFor(ProjectNode node) {
        return node.workspace().openProjects().stream()
                .flatMap(project -> Stream.<Element>concat(
                                Stream.of(project.model()),
                                Stream.concat(
                                        project.model().getUtilities().stream(),
                                        Outline.zones(project.model()).stream()))
                        .map(project.root()::at))
                .filter(home -> canMove(node, home))
                .toList();
    }

    private static boolean canMove(ProjectNode node, ProjectNode home) {
        EObject parent = node.element().eContainer();
        return parent != null
                && parent != home.element()
                && parent.eClass() == home.element().eClass();
    }

    public static void move(List<ProjectNode> nodes, ProjectNode home) {
        Message label = msg("Move to {name}", home.element().getName());
        for (ProjectNode node : nodes) {
            // Under another year, its figures would be false.
            if (node.element() instanceof Audit audit
                    && canMove(node, home)
                    && Outline.named(((Utility) home.element()).getAudits(), audit.getName())
                            .isPresent()) {
                throw new Refusal(msg(
                        "{utility} already has an audit for {year}. Delete or rename one of the two audits first.",
                        home.title(),
                        audit.getName()));
            }
        }
        nodes.stream()
                .filter(node -> canMove(node, home))
                .collect(Collectors.groupingBy(
                        ProjectNode::project,
                        LinkedHashMap::new,
                        Collectors.mapping(ProjectNode::element, Collectors.toList())))
                .forEach((from, elements) -> {
                    if (from == home.project()) {
                        home.edit(
                                label,
                                () -> leaving(from, elements, () -> insert(offTheMap(elements), home.element())));
                        return;
                    }
                    List<Element> copies = copies(
                            elements, parts -> Ids.makeUniqueIn(home.project().model(), parts));
                    copies.stream()
                            .<EObject>flatMap(
                                    copy -> Stream.concat(Stream.of(copy), BoundaryMeters.around(copy).stream()))
                            .flatMap(part -> Outline.readingKeys(part).stream())
                            .forEach(key -> home.project()
                                    .content()
                                    .blocks()
                                    .put(from.content().blocks().block(key)));
                    home.edit(label, () -> insert(offTheMap(copies), home.element()));
                    from.history().edit(label, () -> {
                        List<BoundaryMeter> meters = metersAround(elements);
                        leaving(from, elements, () -> elements.forEach(OutlineEdits::remove));
                        // Those that no zone here needs have moved, and not been copied.
                        meters.stream()
                                .filter(meter -> BoundaryMeters.sides(meter).isEmpty())
                                .forEach(EcoreUtil::remove);
                    });
                    from.history().tieTo(home.project().history());
                });
    }

    /** Makes a change by which elements leave their utilities. The mains of a zone that lay within another then go to that one. */
    private static void leaving(OpenProject project, List<Element> elements, Runnable change) {
        List<Utility> mapped = elements.stream()
                .flatMap(element ->
                        element instanceof Zone zone && !zone.getMapKey().isEmpty()
                                ? Stream.of(zone.getUtility())
                                : Stream.empty())
                .distinct()
                .toList();
        change.run();
        mapped.stream()
                .filter(utility -> utility.getProject() != null)
                .forEach(utility -> project.workspace()
                        .runner()
                        .run(
                                tr("Cutting the mains at the zone outlines"),
                                cancellation -> new MapEdits(project.content().blocks(), utility).links())
                        .run());
    }

    /** A map belongs to one utility, so a zone that moves to another is not on it. */
    private static List<Element> offTheMap(List<Element> elements) {
        elements.stream().filter(Zone.class::isInstance).forEach(zone -> MapEdits.detach((Zone) zone));
        return elements;
    }

    private static List<BoundaryMeter> metersAround(List<Element> elements) {
        return elements.stream()
                .flatMap(element -> BoundaryMeters.around(element).stream())
                .distinct()
                .toList();
    }

    /**
     * Copies elements with their zones' meters, so that they have the same inflows. A zone that is not copied is the outside.
     *
     * @param identify settles the ids of all that is copied
     */
    private static List<Element> copies(List<Element> elements, Consumer<List<EObject>> identify) {
        var copier = new EcoreUtil.Copier();
        List<Element> copies = List.copyOf(copier.copyAll(elements));
        Collection<BoundaryMeter> meters = copier.copyAll(metersAround(elements).stream()
                .filter(meter -> !copier.containsKey(meter))
                .toList());
        copier.copyReferences();
        identify.accept(Stream.<EObject>concat(copies.stream(), meters.stream()).toList());
        return copies;
    }

    private static void remove(Element element) {
        BoundaryMeters.disconnect(element);
        EcoreUtil.remove(element);
    }

    private static void insert(List<Element> elements, Element parent) {
        elements.forEach(element -> insert(element, parent));
        metersAround(elements).forEach(BoundaryMeters::settle);
    }

    private static void insert(Element element, Element parent) {
        switch (element) {
            case Utility utility -> insert(utility, ((Project) parent).getUtilities());
            case Zone zone -> insert(zone, ((Utility) parent).getZones());
            case Audit audit -> insert(audit, ((Utility) parent).getAudits());
            case Campaign campaign -> insert(campaign, ((Zone) parent).getCampaigns());
            case Option option -> insert(option, ((Area) parent).getOptions());
            default -> throw new IllegalArgumentException("A project has no parent");
        }
    }

    private static <T extends Element> void insert(T element, List<T> siblings) {
        element.setName(Outline.freeName(siblings, element.getName()));
        siblings.add(element);
    }
}
