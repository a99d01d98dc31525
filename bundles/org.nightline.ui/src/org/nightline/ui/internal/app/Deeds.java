package org.nightline.ui.internal.app;

import java.util.List;
import java.util.function.Predicate;
import org.nightline.model.Area;
import org.nightline.model.Element;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.desk.Desk;
import org.nightline.ui.internal.desk.Place;
import org.nightline.ui.internal.desk.Saving;
import org.nightline.ui.internal.desk.Structure;
import org.nightline.ui.internal.editor.Editors;
import org.nightline.ui.internal.imports.Importing;
import org.nightline.ui.internal.imports.Typing;

/** The menu items that the menu bar and the navigator share. */
final class Deeds {
    private Deeds() {}

    static Deed importing() {
        return Deed.always("&Import files…", () -> Importing.start(importTarget(), List.of()))
                .command("import");
    }

    /** A new project, where none is open. */
    static Place importTarget() {
        return Desk.get().focus().orElseGet(() -> Saving.create("New project"));
    }

    static Deed report() {
        return Deed.in("&Report…", Project.class, Reporting::report).command("report");
    }

    static Deed save() {
        return Deed.in("&Save", Project.class, place -> Saving.save(place.project()))
                .command("save");
    }

    static List<Deed> adding() {
        return List.of(
                Deed.in("Add a &utility…", Project.class, Structure::addUtility),
                Deed.in("Add a &zone…", Utility.class, Structure::addZone),
                Deed.in("Add a year's &audit…", Utility.class, Structure::addAudit),
                Deed.in("Add a ca&mpaign…", Zone.class, Structure::addCampaign),
                Deed.in("Add an &option…", Area.class, Structure::addOption),
                Deed.in("&Type readings…", Zone.class, Typing::open));
    }

    static List<Deed> editing() {
        Predicate<Place> part = place -> !(place.element() instanceof Project);
        return List.of(
                Deed.in("Re&name…", Element.class, Structure::rename),
                Deed.on("Du&plicate", part, Structure::duplicate),
                Deed.on(
                        "Mo&ve to…",
                        part,
                        place -> Structure.askToMove(Desk.get().selection())),
                Deed.on(
                        "&Delete",
                        part,
                        place -> Structure.delete(
                                Desk.get().selection().stream().filter(part).toList())));
    }

    static List<Deed> comparing() {
        return List.of(
                Deed.in(
                        "&Compare options",
                        Area.class,
                        place -> Editors.open(
                                "comparison",
                                List.of(place.at(place.enclosing(Area.class).orElseThrow())))),
                Deed.on(
                        "Compare the se&lected",
                        place -> Desk.get().selection().size() > 1
                                && Desk.get().selection().stream()
                                        .allMatch(other -> other.level().isPresent()
                                                && other.level().equals(place.level())),
                        place -> Editors.open("comparison", Desk.get().selection())),
                Deed.on(
                        "Compare campai&gns",
                        place -> place.enclosing(Zone.class)
                                .filter(zone -> zone.getCampaigns().size() > 1)
                                .isPresent(),
                        place -> Editors.open(
                                "comparison",
                                place.enclosing(Zone.class).orElseThrow().getCampaigns().stream()
                                        .map(place::at)
                                        .toList())),
                portfolio(),
                Deed.in(
                        "L&eague table of utilities",
                        Project.class,
                        place -> Editors.open("league", List.of(place.project().root()))));
    }

    static Deed portfolio() {
        return Deed.in(
                "Port&folio of zones",
                Project.class,
                place -> Editors.open(
                        "portfolio",
                        List.of(place.enclosing(Utility.class)
                                .map(place::at)
                                .orElse(place.project().root()))));
    }
}
