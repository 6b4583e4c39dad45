package org.asis.campaign.file;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.ChannelSource;
import org.asis.campaign.Setup;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.model.Channel;
import org.asis.model.Extreme;
import org.asis.model.WindBin;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Simulator;
import org.asis.simulator.replay.PeaksDatabase;
import org.asis.simulator.replay.ReplaySimulator;
import org.asis.simulator.replay.ReplaySpec;
import org.asis.simulator.replay.RunField;

/** Checks that a simulator can supply what the campaign asks of it. */
final class SimulatorCheck {
    private final Setting root;
    private final Campaign campaign;
    private final Simulator simulator;
    private final String source;

    SimulatorCheck(Setting root, Campaign campaign, Simulator simulator) {
        this.root = root;
        this.campaign = campaign;
        this.simulator = simulator;
        this.source = campaign.simulator() instanceof ReplaySpec replay ? replay.database() : "the simulator";
    }

    Setup setup(Purpose purpose) {
        List<Setting> items = root.get("channels").list();
        List<ChannelSource> sources = IntStream.range(0, items.size())
                .mapToObj(i -> locate(campaign.channels().get(i), items.get(i)))
                .toList();
        List<String> warnings =
                simulator instanceof ReplaySimulator replay ? checkDatabase(replay, purpose) : List.of();
        return new Setup(campaign, simulator, sources, warnings);
    }

    private ChannelSource locate(Channel channel, Setting item) {
        List<String> offered = simulator.channelNames();
        if (offered.stream().noneMatch(channel.name()::equalsIgnoreCase)) {
            throw item.get("name")
                    .fault(
                            source + " has no channel '" + channel.name() + "'",
                            Spelling.advice(channel.name(), offered));
        }
        int maxima = channel.extreme() == Extreme.MIN ? -1 : column(channel, false, item);
        int minima = channel.extreme() == Extreme.MAX ? -1 : column(channel, true, item);
        List<String> units = IntStream.of(maxima, minima)
                .filter(column -> column >= 0)
                .mapToObj(column -> simulator.columns().get(column).unit())
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw item.fault(
                    source + " has the maxima of '" + channel.name() + "' in " + units.get(0) + " and the minima in "
                            + units.get(1),
                    "give both columns in one unit");
        }
        return new ChannelSource(units.isEmpty() ? "" : units.get(0), maxima, minima);
    }

    private int column(Channel channel, boolean minima, Setting item) {
        List<PeakColumn> columns = simulator.columns();
        String wanted = new PeakColumn(channel.name(), minima, "").heading().name();
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).heading().name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> item.get("extreme")
                        .fault(
                                "extreme: " + Campaign.keyword(channel.extreme()) + " needs the "
                                        + (minima ? "minima" : "maxima") + ", and " + source + " has no column '"
                                        + wanted + "'",
                                "add that column, or use extreme: " + (minima ? "max" : "min")));
    }

    private List<String> checkDatabase(ReplaySimulator replay, Purpose purpose) {
        PeaksDatabase database = replay.database();
        int inBins =
                IntStream.range(0, campaign.bins().size()).map(replay::runsIn).sum();
        // A crude Monte Carlo campaign may never have drawn a bin, and its weights allow for that.
        boolean mayLackBins = purpose == Purpose.ESTIMATE
                && inBins > 0
                && database.has(RunField.WEIGHT)
                && IntStream.range(0, database.runs())
                        .allMatch(run -> database.get(RunField.WEIGHT, run) == database.get(RunField.WEIGHT, 0));
        for (int bin = 0; bin < campaign.bins().size(); bin++) {
            if (replay.runsIn(bin) == 0 && !mayLackBins) {
                throw noRuns(campaign.bins().get(bin), database);
            }
        }
        List<String> warnings = new ArrayList<>();
        if (inBins < database.runs()) {
            warnings.add((database.runs() - inBins) + " of the database's " + database.runs()
                    + " runs lie outside every bin, and are not used.");
        }
        double block = campaign.run().duration() / database.blocksPerRun();
        if (database.blocksPerRun() > 1 && Math.abs(block / campaign.run().block() - 1) > 1e-9) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The database has %d blocks a run, so a block is taken as %.4g s, not as run.block. If its runs do not last %s s, "
                            + "set run.duration.",
                    database.blocksPerRun(),
                    block,
                    Decimals.format(campaign.run().duration())));
        }
        return warnings;
    }

    private InputException noRuns(WindBin bin, PeaksDatabase database) {
        DoubleSummaryStatistics winds =
                IntStream.range(0, database.runs()).mapToDouble(database::wind).summaryStatistics();
        return root.get("bins")
                .fault(
                        source + " has no runs in the " + Campaign.describe(bin) + " (" + Decimals.format(bin.low())
                                + " to " + Decimals.format(bin.high()) + " m/s)",
                        "remove or widen that bin, or add runs to the database, whose winds reach from "
                                + Decimals.format(winds.getMin()) + " to " + Decimals.format(winds.getMax()) + " m/s");
    }
}
