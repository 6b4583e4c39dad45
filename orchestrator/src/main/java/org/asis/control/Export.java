package org.asis.control;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.Observations;
import org.asis.campaign.Setup;
import org.asis.input.Heading;
import org.asis.model.Design;
import org.asis.report.ContemporaneousCsv;
import org.asis.report.FailuresCsv;
import org.asis.report.PeaksCsv;
import org.asis.report.RunCells;
import org.asis.simulator.PeakColumn;
import org.asis.store.CampaignStore;

/** Writes the files that list a campaign's runs, from its store. */
final class Export {

    private Export() {}

    static void write(Path folder, CampaignLoop loop, CampaignStore store) throws IOException {
        Setup setup = loop.setup();
        Observations observations = loop.observations();
        RunCells cells =
                new RunCells(setup.campaign().grid().hasTurbulence(), setup.turbulenceOfRuns(loop.iterations()));
        Design design = observations.design();
        List<PeakColumn> columns = store.columns().isEmpty() ? setup.simulator().columns() : store.columns();
        PeaksCsv.write(folder, setup, columns, design, store.firstRuns(design.runs(), columns), cells);
        FailuresCsv.write(
                folder,
                cells,
                design,
                observations.failed().stream()
                        .mapToObj(index -> store.run(index + 1, List.of()).orElseThrow())
                        .toList());
        List<Heading> alongside = store.momentChannels().stream()
                .map(name -> new Heading(
                        name,
                        store.column(new PeakColumn(name, false, ""))
                                .map(PeakColumn::unit)
                                .orElse("")))
                .toList();
        if (!alongside.isEmpty()) {
            ContemporaneousCsv.write(
                    folder,
                    cells,
                    setup.campaign().channels(),
                    alongside,
                    IntStream.rangeClosed(1, design.runs())
                            .mapToObj(id -> store.run(id, List.of()).orElseThrow()));
        }
    }
}
