package org.nightline.ui.internal.editor;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.nightline.core.Refusal;
import org.nightline.core.settings.Common;
import org.nightline.core.settings.Section;
import org.nightline.core.settings.Setting;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;
import org.nightline.engine.project.Ids;
import org.nightline.model.Area;
import org.nightline.model.Audit;
import org.nightline.model.Contact;
import org.nightline.model.Element;
import org.nightline.model.ModelFactory;
import org.nightline.model.ModelPackage;
import org.nightline.model.Option;
import org.nightline.model.Project;
import org.nightline.model.Utility;
import org.nightline.model.Zone;
import org.nightline.ui.internal.dialogs.OutlineDialogs;
import org.nightline.ui.internal.imports.ImportDialogs;
import org.nightline.ui.internal.imports.TypedReadings;
import org.nightline.ui.internal.parts.Editors;
import org.nightline.ui.internal.parts.Refresh;
import org.nightline.ui.widgets.Theme;
import org.nightline.ui.widgets.grid.Grid;
import org.nightline.ui.widgets.grid.GridCell;
import org.nightline.ui.widgets.grid.GridModel;
import org.nightline.ui.widgets.result.ResultAction;
import org.nightline.workspace.internal.OutlineEdits;
import org.nightline.workspace.internal.ProjectNode;

/** The page for an element's name, reference, notes and contacts, and the settings that many analyses share. */
final class DetailsPage {
    static final Section SIZE = Section.of(
            msg("Size"),
            Common.POPULATION,
            Common.PROPERTIES,
            Common.NON_RESIDENTIAL,
            Common.CONNECTIONS,
            Common.MAINS_KM,
            Common.AVERAGE_PRESSURE);

    private final ProjectNode node;
    private final Composite content;
    private final Composite box;
    private final Label fault;

    DetailsPage(Composite body, Composite tools, ProjectNode node) {
        this.node = node;
        Element element = node.element();
        var panel = new InputsPanel(body, tools, node, sections(element));
        content = panel.content();
        box = Theme.across(Theme.card(content, 2, 12));
        ((GridLayout) box.getLayout()).horizontalSpacing = 16;
        ((GridLayout) box.getLayout()).verticalSpacing = Theme.GAP;
        text(
                element instanceof Audit ? tr("Year") : tr("Name"),
                element instanceof Audit ? msg("Change the year") : msg("Change the name"),
                SWT.SINGLE,
                element::getName,
                name -> OutlineEdits.rename(node, name));
        if (element instanceof Area area) {
            text(
                            tr("Reference code"),
                            msg("Change the reference code"),
                            SWT.SINGLE,
                            area::getReference,
                            area::setReference)
                    .setMessage(tr("Imports match this code as well as the name"));
        }
        Text notes = text(
                tr("Notes"),
                msg("Change the notes"),
                SWT.MULTI | SWT.WRAP | SWT.V_SCROLL,
                element::getNotes,
                element::setNotes);
        if (element instanceof Project || element instanceof Audit) {
            // There is no table below them.
            Theme.fill(box);
            Theme.fill(notes);
        }
        if (element instanceof Utility utility) {
            contacts(utility);
        }
        if (element instanceof Zone) {
            new RepairJobsGrid(
                    Theme.titledCard(
                            content,
                            tr("Repair jobs"),
                            tr("Type or paste in the last row to add a job. Clear its date to remove one.")),
                    node);
        }
        if (element instanceof Option option) {
            changes(option);
        }
        fault = Theme.ALERT.label(box, "");
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(60, Theme.lineHeight(box, Theme.plain()))
                .applyTo(fault);
        panel.actions().show(actions(node));
    }

    private static List<ResultAction> actions(ProjectNode node) {
        Element element = node.element();
        List<ResultAction> next = new ArrayList<>();
        if (element instanceof Project || element instanceof Area) {
            next.add(new ResultAction(tr("Import files…"), () -> ImportDialogs.start(node, List.of())));
        }
        if (element instanceof Zone) {
            next.add(new ResultAction(tr("Enter readings…"), () -> TypedReadings.open(node)));
        }
        if (element instanceof Project) {
            next.add(new ResultAction(tr("Add a utility…"), () -> OutlineDialogs.addUtility(node)));
        }
        if (element instanceof Utility) {
            next.add(new ResultAction(tr("Add a zone…"), () -> OutlineDialogs.addZone(node)));
            next.add(new ResultAction(tr("Add an annual audit…"), () -> OutlineDialogs.addAudit(node)));
        }
        if (element instanceof Project || element instanceof Utility) {
            next.add(new ResultAction(tr("Open the portfolio"), () -> Editors.open("portfolio", List.of(node))));
        }
        node.enclosing(Area.class)
                .ifPresent(area -> next.add(new ResultAction(
                        tr("Compare options"), () -> Editors.open("comparison", List.of(node.at(area))))));
        return next;
    }

    private static List<Section> sections(Element element) {

        Section rates =
                Section.of(msg("Leakage exponent and prices"), Common.N1, Common.WATER_COST, Common.SELLING_PRICE);
        Section locale = Section.of(msg("Currency and time zone"), Common.CURRENCY, Common.TIME_ZONE);
        Section readings = Section.of(msg("Readings"), Common.SUSPECT_READINGS, Common.FRESH_DAYS, Common.STALE_DAYS);
        return switch (element) {
            case Project project -> List.of(locale, rates, readings);
            case Utility utility -> List.of(locale, SIZE, rates, readings);
            default -> List.of(SIZE, rates, readings);
        };
    }

    private Text text(String title, Message undoLabel, int style, Supplier<String> value, Consumer<String> change) {
        Label label = Theme.TEXT.label(box, title);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 3)
                .applyTo(label);
        var text = new Text(box, SWT.BORDER | style);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, style == SWT.SINGLE ? SWT.DEFAULT : 90)
                .applyTo(text);
        String[] shown = {value.get()};
        text.setText(shown[0]);
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        Object[] typingSession = {new Object()};
        text.addListener(SWT.FocusIn, event -> typingSession[0] = new Object());
        // What was refused was never stored, so the field goes back to what is.
        text.addListener(SWT.FocusOut, event -> {
            if (!text.getText().strip().equals(value.get().strip())) {
                text.setText(value.get());
            }
        });
        text.addModifyListener(event -> {
            String refused = "";
            try {
                if (!text.getText().equals(value.get())) {
                    node.project()
                            .history()
                            .type(undoLabel, typingSession[0], node.element(), () -> change.accept(text.getText()));
                }
            } catch (Refusal refusal) {
                node.project().history().retract(typingSession[0]);
                refused = refusal.wording()
                        .followedBy(msg("Nothing was changed."))
                        .text();
            }
            shown[0] = value.get();
            fault.setText(Theme.literal(refused));
            label.setForeground((refused.isEmpty() ? Theme.TEXT : Theme.ALERT).colour());
        });
        Refresh.whileVisible(text, node.workspace(), () -> {
            if (!shown[0].equals(value.get())) {
                text.setText(value.get());
            }
        });
        return text;
    }

    private void contacts(Utility utility) {
        var grid = new Grid(Theme.titledCard(
                content, tr("Contacts"), tr("Type in the last row to add a contact. Clear a row to remove one.")));
        grid.editTogether(edits -> node.edit(msg("Change contacts"), edits));
        Refresh.whileVisible(box, node.workspace(), () -> {
            List<Contact> rows = Stream.concat(
                            utility.getContacts().stream(),
                            Stream.generate(() -> Ids.create(ModelFactory::createContact))
                                    .limit(1))
                    .toList();
            var model = new GridModel(rows.size());
            List<EAttribute> attributes = List.of(
                    ModelPackage.Literals.CONTACT__NAME,
                    ModelPackage.Literals.CONTACT__POSITION,
                    ModelPackage.Literals.CONTACT__EMAIL,
                    ModelPackage.Literals.CONTACT__PHONE);
            attributes.forEach(attribute -> model.left(
                    contactHeading(attribute),
                    row -> GridCell.of(rows.get(row).eGet(attribute).toString())
                            .editable(typed -> node.edit(msg("Change contacts"), () -> {
                                Contact contact = rows.get(row);
                                contact.eSet(attribute, typed);
                                if (attributes.stream()
                                        .allMatch(each -> contact.eGet(each).equals(""))) {
                                    utility.getContacts().remove(contact);
                                } else {
                                    utility.getContacts().add(contact);
                                }
                            }))));
            grid.show(model);
        });
    }

    private static String contactHeading(EAttribute attribute) {
        return switch (attribute.getFeatureID()) {
            case ModelPackage.CONTACT__NAME -> tr("Name");
            case ModelPackage.CONTACT__POSITION -> tr("Job title");
            case ModelPackage.CONTACT__EMAIL -> tr("Email");
            case ModelPackage.CONTACT__PHONE -> tr("Phone");
            default -> throw new IllegalArgumentException(attribute.getName());
        };
    }

    private void changes(Option option) {
        var grid = new Grid(Theme.titledCard(content, tr("Changes to the inputs"), ""));
        Refresh.whileVisible(box, node.workspace(), () -> {
            if (node.exists()) {
                DisplayUnits units = node.units();
                List<Setting<?>> changed = option.getSettings().keySet().stream()
                        .<Setting<?>>flatMap(key -> node.catalog().setting(key).stream())
                        .toList();
                grid.show(new GridModel(changed.size())
                        .whenEmpty(tr("This option does not change any input yet. Enter a value on one of its pages."))
                        .left(
                                tr("Input changed by this option"),
                                row -> GridCell.of(units.heading(
                                        changed.get(row).label(),
                                        changed.get(row).unit())))
                        .right(
                                tr("New value"),
                                row -> GridCell.of(node.shown(
                                        changed.get(row),
                                        Objects.requireNonNullElse(
                                                option.getSettings()
                                                        .get(changed.get(row).key()),
                                                "")))));
            }
        });
    }
}
