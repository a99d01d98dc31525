package org.nightline.locate.leaklist;

import static org.nightline.core.text.Message.tr;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nightline.core.Analysis;
import org.nightline.core.Cancellation;
import org.nightline.core.Document;
import org.nightline.core.Role;
import org.nightline.core.Snapshot;
import org.nightline.core.results.Result;
import org.nightline.core.services.AlertSource;
import org.nightline.core.services.ModelExporter;
import org.nightline.core.services.OnRequest;
import org.nightline.core.settings.Section;
import org.nightline.hydraulics.run.LoadedModel;
import org.nightline.locate.loggers.Loggers;
import org.nightline.locate.loggers.MapExport;
import org.nightline.locate.search.SearchSettings;
import org.nightline.locate.search.SearchedZone;

/** Lists every leak that began during a zone's record, with the time at which its loggers first showed it. */
public final class LeakSearchAnalysis implements Analysis, ModelExporter, AlertSource, OnRequest {
    @Override
    public String id() {
        return "leaksearch";
    }

    @Override
    public String title() {
        return tr("Leak search");
    }

    @Override
    public String summary() {
        return tr(
                "Searches the whole record of a zone's pressure loggers for sudden and growing leaks, and gives the location, flow and start of each.");
    }

    @Override
    public List<Section> sections() {
        return SearchSettings.SECTIONS;
    }

    @Override
    public List<Role> roles() {
        return List.of(Role.INFLOW);
    }

    @Override
    public int order() {
        return 76;
    }

    @Override
    public Optional<Document.Type> documentType() {
        return Optional.of(LoadedModel.TYPE);
    }

    @Override
    public Document.Type exportedType() {
        return MapExport.TYPE;
    }

    @Override
    public boolean concerns(Snapshot input) {
        return Loggers.areLinked(input);
    }

    @Override
    public Result run(Snapshot input, Cancellation cancellation) {
        SearchedZone zone = SearchedZone.of(input, cancellation);
        List<ListedLeak> leaks = ListedLeak.all(zone.search(), zone.model().network());
        var results = new LeakResults(zone, leaks, input.units());
        var charts = new LeakCharts(zone, leaks, input.units());
        Result.Builder result =
                Result.builder().add(charts.map()).add(charts.flows()).add(results.table());
        results.figures().forEach(result::add);
        results.alerts().forEach(result::add);
        new SearchFindings(zone, leaks, input.units()).addTo(result, cancellation);
        return result.build();
    }

    @Override
    public Document export(Snapshot input, Cancellation cancellation) {
        var file = new MapExport(input, LoadedModel.of(input).network());
        SearchedZone zone = SearchedZone.of(input, cancellation);
        for (ListedLeak leak : ListedLeak.all(zone.search(), zone.model().network())) {
            List<Integer> area = leak.place().pipes();
            for (int i = 0; i < area.size(); i++) {
                Map<String, Object> properties = file.addSuspect(area.get(i), i + 1);
                properties.put("leak", leak.number());
                properties.put("reported", leak.reportedText());
                properties.put("status", leak.status().label.code());
                properties.put(
                        "flowCubicMetresAnHour", MapExport.rounded(leak.report().flow(), 2));
            }
        }
        zone.used().forEach(logger -> file.addJunction("logger", logger.junction(), logger.channel()));
        return file.document();
    }
}
