package org.asis.simulator.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.asis.finding.Finding;
import org.asis.peaks.Window;
import org.asis.simulator.Input;
import org.asis.simulator.RunRequest;

/** The programs and inputs behind a run. Any thread may use it. */
public interface Solver {
    /**
     * How the programs of one run ended.
     *
     * @param output the time series, which an aborted run may lack
     * @param abort what the solver said if the simulation itself aborted; otherwise empty
     */
    record Ending(Path output, String abort) {}

    /** Runs the programs in an empty folder, or throws {@link RunFault}. */
    Ending solve(Path folder, RunRequest request, Window window) throws IOException, InterruptedException;

    /** Deletes the large files that a run can make again from its inputs. */
    default void discardBulk(Path folder) throws IOException {}

    /** The window of a short trial in place of the campaign's. */
    Window trialOf(Window window);

    /** The programs that a run starts. */
    List<Program> programs();

    /** All that it has read, by name. */
    Map<String, Input> inputs();

    /** What decides the peaks, by campaign key. */
    Map<String, String> identity();

    /** The seconds for which the slowest of the programs may hang. */
    double longestTimeLimit();

    /** See {@code Simulator.takesAxis}. */
    boolean takesAxis(String name);

    /** See {@code Simulator.findings}. */
    List<Finding> findings(List<String> axes);
}
