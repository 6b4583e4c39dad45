package org.asis.campaign.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.asis.campaign.strata.Axis;
import org.asis.campaign.strata.Grid;
import org.asis.campaign.strata.WindAxis;
import org.asis.campaign.yaml.Setting;
import org.asis.model.WindBin;
import org.asis.model.WindClimate;

/** The long-term conditions of a campaign file: its wind climate, and the strata of all its axes. */
public record Site(WindClimate wind, Grid grid) {
    /** The sections that describe an axis. They weigh the runs, and each may name a {@code table}. */
    public static final List<String> SECTIONS = List.of("wind", "turbulence");

    private static final int MAX_STRATA = 10_000;

    public static Site read(Setting root, Path file) {
        TurbulenceSection turbulence = new TurbulenceSection(root.get("turbulence"), file);
        WindClimate joint = turbulence.wind();
        WindClimate wind =
                joint == null || root.get("wind").isPresent() ? WindSection.climate(root.get("wind"), file) : joint;
        List<WindBin> bins = BinSection.bins(root.get("bins"));
        BinSection.requireWind(bins, wind, root.get("bins"));
        Grid grid = Grid.of(new WindAxis(wind, bins));
        for (Axis axis : Stream.of(turbulence.axis()).flatMap(Optional::stream).toList()) {
            grid = times(grid, axis, root.get(axis.name()));
        }
        return new Site(wind, grid);
    }

    private static Grid times(Grid grid, Axis axis, Setting section) {
        List<Integer> empty = grid.where(stratum ->
                axis.classesGiven(grid.cells().get(stratum).classes()).isEmpty());
        if (!empty.isEmpty()) {
            throw section.fault(
                    "it gives no " + axis.name() + " in the " + grid.nameOf(empty.get(0)),
                    "add that wind to the table, or remove the bin");
        }
        Grid cut = grid.times(axis);
        if (cut.cells().size() > MAX_STRATA) {
            throw section.fault(
                    "the bins and classes make " + cut.cells().size() + " strata, and the most is " + MAX_STRATA,
                    "use fewer bins, or fewer classes, as with turbulence.exceedance: [0.5, 0.1, 0.01]");
        }
        return cut;
    }
}
