package org.asis.control;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.asis.dispatch.Dispatcher;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunResult;
import org.asis.simulator.Simulator;
import org.asis.store.CampaignStore;

/** Stores what workers deliver, once it has the shape that the campaign's simulator gives. */
record ResultSink(Simulator simulator, CampaignStore store) implements Dispatcher.Sink {
    @Override
    public Optional<String> objection(RunResult result) {
        if (!result.peaks().stream().map(Peaks::column).toList().equals(simulator.columns())) {
            return Optional.of("does not have the simulator's columns");
        }
        int blocks = simulator.blocksPerRun();
        for (Peaks peaks : result.peaks()) {
            int length = peaks.values().length;
            if (length > blocks || (length < blocks && !result.failed())) {
                return Optional.of("has " + length + " blocks instead of " + blocks);
            }
            if (!Arrays.stream(peaks.values()).allMatch(Double::isFinite)) {
                return Optional.of("has a peak that is not a finite number");
            }
        }
        return Double.isFinite(result.wind()) ? Optional.empty() : Optional.of("has no wind speed");
    }

    @Override
    public void commit(List<RunResult> results) {
        store.addRuns(results);
    }
}
