package org.asis.control;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.allocate.Plan;
import org.asis.campaign.Campaign;
import org.asis.campaign.CampaignLoop;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.CampaignResult.ChannelResult;
import org.asis.campaign.Interim;
import org.asis.campaign.Iteration;
import org.asis.dispatch.Backlog;
import org.asis.dispatch.Dispatcher;
import org.asis.model.Stratum;
import org.asis.report.CampaignStatus;
import org.asis.store.CampaignStore;
import org.jspecify.annotations.Nullable;

/** Puts a campaign's status together, and keeps a copy in the output folder for when no controller answers. */
final class StatusBoard {
    private static final long WRITE_NANOS = Duration.ofSeconds(10).toNanos();
    private static final int FAILURES_SHOWN = 10;

    private final Path folder;
    private final Tuner tuner;
    private final CampaignLoop loop;
    private final CampaignStore store;
    private final Workforce workforce;
    private final Progress progress;
    private final Throughput throughput;
    private List<String> warnings = List.of();
    private long nextWrite = System.nanoTime();

    StatusBoard(Path folder, Tuner tuner, CampaignStore store, Workforce workforce, Progress progress) {
        this.folder = folder;
        this.tuner = tuner;
        this.loop = tuner.loop();
        this.store = store;
        this.workforce = workforce;
        this.progress = progress;
        this.throughput = new Throughput(System.nanoTime() / 1e9, finished());
    }

    void update(String state, List<String> currentWarnings) {
        warnings = currentWarnings;
        // It must see the count often, whether or not anyone asks.
        runsPerHour();
        if (System.nanoTime() - nextWrite < 0) {
            return;
        }
        nextWrite = System.nanoTime() + WRITE_NANOS;
        try {
            now(state).write(folder);
        } catch (IOException e) {
            // Only the store is worth stopping for.
            warnings =
                    Stream.concat(warnings.stream(), Stream.of(e.getMessage())).toList();
        }
    }

    CampaignStatus now(String state) {
        return build(state, progress.latest(), true);
    }

    void writeLast(CampaignResult result) throws IOException {
        build(
                        Campaign.keyword(result.status()),
                        Optional.of(new Interim(result.runs(), result.channels(), Double.NaN)),
                        false)
                .write(folder);
    }

    private CampaignStatus build(String state, Optional<Interim> interim, boolean live) {
        Campaign campaign = loop.setup().campaign();
        Dispatcher dispatcher = workforce.dispatcher();
        Backlog backlog = dispatcher.backlog();
        List<Integer> failed = store.failedRuns();
        int total = interim.map(known -> known.runsFor(campaign.stop()))
                .orElse(campaign.stop().maxRuns());
        int needed = backlog.unfinished() + Math.min(loop.runsUnplanned(), Math.max(0, total - loop.runsPlanned()));
        int running = live ? backlog.running() : 0;
        return new CampaignStatus(
                CampaignStatus.FORMAT,
                campaign.name(),
                state,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                new CampaignStatus.Runs(
                        finished(),
                        failed.size(),
                        running,
                        backlog.unfinished() - running,
                        loop.runsPlanned(),
                        campaign.stop().maxRuns(),
                        interim.map(Interim::runs).orElse(0),
                        needed),
                live ? secondsFor(needed, backlog.slots()) : null,
                live ? runsPerHour() : null,
                allocation(interim),
                IntStream.range(0, campaign.strata().size()).mapToObj(this::bin).toList(),
                interim.stream()
                        .flatMap(known -> known.channels().stream())
                        .flatMap(this::estimates)
                        .toList(),
                dispatcher.workers().stream()
                        .filter(worker -> live || !worker.note().isEmpty())
                        .map(worker -> new CampaignStatus.Worker(
                                worker.name(),
                                Campaign.keyword(worker.standing()),
                                worker.slots(),
                                worker.running(),
                                worker.finished(),
                                worker.errors(),
                                worker.note()))
                        .toList(),
                workforce.jobs().stream()
                        .filter(job -> live)
                        .map(job -> new CampaignStatus.Job(job.id(), job.state(), job.node(), job.reason()))
                        .toList(),
                failed.isEmpty() ? List.of() : lastFailures(failed),
                dispatcher.latestFaults(),
                tuner.tunings().stream()
                        .map(change -> new CampaignStatus.Change(
                                change.firstIteration(), change.key(), change.value(), change.inForce()))
                        .toList(),
                live ? warnings : List.of());
    }

    private List<CampaignStatus.Failure> lastFailures(List<Integer> failed) {
        IntToDoubleFunction turbulence = loop.setup().turbulenceOfRuns(loop.iterations());
        return failed.stream()
                .skip(Math.max(0, failed.size() - FAILURES_SHOWN))
                .flatMap(id -> store.run(id, List.of()).stream())
                .map(run -> new CampaignStatus.Failure(
                        run.id(), run.wind(), finite(turbulence.applyAsDouble(run.id())), run.seed(), run.reason()))
                .toList();
    }

    private int finished() {
        return loop.runsPlanned() - workforce.dispatcher().backlog().unfinished();
    }

    private @Nullable Double runsPerHour() {
        return finite(throughput
                .perHour(
                        System.nanoTime() / 1e9,
                        finished(),
                        workforce.dispatcher().pace().mean().orElse(0))
                .orElse(Double.NaN));
    }

    /** Runs go out in waves, of the slots or of the runs that may be in flight. */
    private @Nullable Double secondsFor(int runs, int slots) {
        Campaign.Allocation allocation = loop.setup().campaign().allocation();
        OptionalDouble mean = workforce.dispatcher().pace().mean();
        double atOnce = Math.min(slots, (double) allocation.batch() * allocation.iterationsInFlight(slots));
        return mean.isEmpty() || slots == 0 ? null : Math.ceil(Math.ceil(runs / atOnce) * mean.getAsDouble());
    }

    private CampaignStatus.Allocation allocation(Optional<Interim> interim) {
        Campaign campaign = loop.setup().campaign();
        OptionalInt lookAhead = campaign.allocation().lookAhead();
        return new CampaignStatus.Allocation(
                campaign.allocation().description(),
                lookAhead.isEmpty() ? "auto" : Integer.toString(lookAhead.getAsInt()),
                loop.iterationsFolded(),
                loop.iterations().size(),
                finite(interim.map(Interim::cov).orElse(null)),
                finite(campaign.stop().cov().orElse(Double.NaN)));
    }

    private CampaignStatus.Bin bin(int index) {
        Campaign campaign = loop.setup().campaign();
        List<Iteration> iterations = loop.iterations();
        Plan last = iterations.isEmpty()
                ? null
                : iterations.get(iterations.size() - 1).plan();
        return new CampaignStatus.Bin(
                campaign.grid().cells().get(index).bin().centre(),
                campaign.strata().get(index).conditions().get(Stratum.TURBULENCE),
                campaign.strata().get(index).probability(),
                loop.runsPlannedIn(index),
                last == null ? 0 : last.expectedIn(index) / last.size(),
                loop.extraRunsPendingIn(index));
    }

    private Stream<CampaignStatus.Estimate> estimates(ChannelResult channel) {
        String label = loop.setup().campaign().labelOf(channel.channel());
        return Stream.concat(
                channel.levels().stream()
                        .map(level -> new CampaignStatus.Estimate(
                                label,
                                channel.unit(),
                                "load",
                                level.target().poe(),
                                level.target().returnPeriod(),
                                finite(level.fit().load()),
                                finite(level.fit().low()),
                                finite(level.fit().high()))),
                channel.exceedance().stream()
                        .map(poe -> new CampaignStatus.Estimate(
                                label,
                                channel.unit(),
                                "poe",
                                poe.load(),
                                null,
                                finite(poe.poe()),
                                finite(poe.interval().low()),
                                finite(poe.interval().high()))));
    }

    private static @Nullable Double finite(@Nullable Double value) {
        return value != null && Double.isFinite(value) ? value : null;
    }
}
