package org.nightline.network.siting;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Remedies;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Result;
import org.nightline.core.savings.ActionKinds;
import org.nightline.core.services.ModelExporter;
import org.nightline.core.services.OnRequest;
import org.nightline.core.services.RemedySource;
import org.nightline.core.settings.Section;
import org.nightline.core.text.Message;
import org.nightline.hydraulics.inp.InpReader;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.network.internal.InpExport;
import org.nightline.network.internal.NetworkSettings;
import org.nightline.network.internal.Scheme;

/** Proposes where new PRVs and closed boundary valves go on a zone's network model. */
public final class SitingAnalysis implements Analysis, ModelExporter, OnRequest, RemedySource {
    private final RecentSearches searches = new RecentSearches();

    @Override
    public String id() {
        return "siting";
    }

    @Override
    public String title() {
        return tr("PRV siting");
    }

    @Override
    public String summary() {
        return tr(
                "Finds the places and settings of new pressure-reducing valves (PRVs) that save the most leakage in a network model, and shows what each further valve would save.");
    }

    @Override
    public List<Section> sections() {
        return SitingSettings.SECTIONS;
    }

    @Override
    public int order() {
        return 72;
    }

    @Override
    public Optional<Document.Type> documentType() {
        return Optional.of(LoadedModel.TYPE);
    }

    @Override
    public void check(Document file) {
        InpReader.read(file);
    }

    /** The search takes seconds, so reports and runs of a whole project keep to the zones in which it was asked for. */
    @Override
    public boolean concerns(Snapshot input) {
        return input.document(LoadedModel.TYPE).isPresent()
                && (input.entered(SitingSettings.COUNT) || input.entered(NetworkSettings.PRV_COST));
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        Result.Builder result = Result.builder();
        Siting siting = searches.find(input, Scheme.of(input, result, cancellation), cancellation);
        new SitingResults(input, siting).addTo(result);
        return result.build();
    }

    @Override
    public Document.Type exportedType() {
        return LoadedModel.TYPE;
    }

    @Override
    public Document export(Snapshot input, Cancellation cancellation) {
        Siting siting = search(input, cancellation);
        return InpExport.write(siting.built(input, siting.best()), cancellation);
    }

    @Override
    public Remedies remedies(Snapshot zone, Cancellation cancellation) {
        // Without a price the remedy could not be planned, and the search would only slow the plan down.
        return zone.find(NetworkSettings.PRV_COST).isEmpty()
                        || zone.document(LoadedModel.TYPE).isEmpty()
                ? Remedies.NONE
                : SitingRemedy.of(zone, search(zone, cancellation).bestPaying(zone));
    }

    @Override
    public Map<String, Message> titles() {
        return Map.of(ActionKinds.SITED_PRVS, SitingRemedy.TITLE);
    }

    private Siting search(Snapshot input, Cancellation cancellation) {
        return searches.find(input, Scheme.of(input, Result.builder(), cancellation), cancellation);
    }
}
