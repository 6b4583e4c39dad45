package org.asis.campaign.file;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.campaign.Campaign;
import org.asis.campaign.ChannelSource;
import org.asis.campaign.Setup;
import org.asis.extract.Wanted;
import org.asis.input.Spelling;
import org.asis.input.TextFiles;
import org.asis.model.Channel;
import org.asis.model.Extreme;
import org.asis.model.Stratum;
import org.asis.simulator.ChannelNames;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Simulator;
import org.asis.simulator.program.ProgramSimulator;
import org.asis.simulator.replay.ReplaySimulator;
import org.asis.simulator.replay.ReplaySpec;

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
                .mapToObj(i ->
                        locate(campaign.channels().get(i), campaign.outputs().get(i), items.get(i)))
                .toList();
        List<String> warnings = simulator instanceof ReplaySimulator replay
                ? new DatabaseCheck(root, campaign, replay, source).check(purpose)
                : simulator instanceof ProgramSimulator programs ? programs.warnings() : List.of();
        return new Setup(
                campaign,
                simulator,
                sources,
                Stream.of(warnings.stream(), ofBudget(purpose), LastClassCheck.doubtAbout(campaign.grid()).stream())
                        .flatMap(each -> each)
                        .toList());
    }

    private Stream<String> ofBudget(Purpose purpose) {
        int strata = campaign.strata().size();
        return purpose == Purpose.ESTIMATE || campaign.stop().maxRuns() >= strata
                ? Stream.empty()
                : Stream.of("A budget of " + campaign.stop().maxRuns() + " runs cannot reach all " + strata
                        + " strata. The POE stays unbiased, but fewer bins or classes would give better loads.");
    }

    private ChannelSource locate(Channel channel, Wanted output, Setting item) {
        if (campaign.grid().hasTurbulence() && channel.name().equalsIgnoreCase(Stratum.TURBULENCE)) {
            throw item.get("name")
                    .fault(
                            "'" + channel.name() + "' cannot be told from another column of peaks.csv",
                            "rename the channel");
        }
        List<String> offered = simulator.channelNames();
        if (output.computed() && offered.stream().noneMatch(channel.name()::equalsIgnoreCase)) {
            throw item.get("resultant")
                    .fault(
                            source + " has only peaks, and none of '" + channel.name()
                                    + "'; the components' peaks do not give the resultant's",
                            "replay the folder of outputs, or make the table with 'asis peaks --resultant'");
        }
        if (ChannelNames.find(channel.name(), offered).isEmpty()) {
            throw item.get("name")
                    .fault(
                            source + " has no channel '" + channel.name() + "'",
                            Spelling.advice(channel.name(), offered) + doubtAboutNames());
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

    private String doubtAboutNames() {
        return campaign.simulator() instanceof ReplaySpec replay && replay.outputs() == null
                ? simulator.channelNames().stream()
                        .flatMap(name -> TextFiles.doubtAbout(Path.of(replay.database()), name).stream())
                        .findFirst()
                        .map(doubt -> ". " + doubt.substring(0, doubt.length() - 1))
                        .orElse("")
                : "";
    }

    private int column(Channel channel, boolean minima, Setting item) {
        List<PeakColumn> columns = simulator.columns();
        String wanted = new PeakColumn(channel.name(), minima, "").heading().name();
        return IntStream.of(ChannelNames.findColumn(channel.name(), minima, columns))
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow(() -> item.get("extreme")
                        .fault(
                                "extreme: " + Campaign.keyword(channel.extreme()) + " needs the "
                                        + (minima ? "minima" : "maxima") + ", and " + source + " has no column '"
                                        + wanted + "'",
                                "add that column, or use extreme: " + (minima ? "max" : "min")));
    }
}
