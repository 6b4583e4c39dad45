package org.asis.campaign.file;

import java.util.List;
import java.util.stream.IntStream;
import org.asis.campaign.Campaign;
import org.asis.campaign.ChannelSource;
import org.asis.campaign.Setup;
import org.asis.model.Channel;
import org.asis.model.Extreme;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Simulator;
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
                .mapToObj(i -> locate(campaign.channels().get(i), items.get(i)))
                .toList();
        List<String> warnings = simulator instanceof ReplaySimulator replay
                ? new DatabaseCheck(root, campaign, replay, source).check(purpose)
                : List.of();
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
}
