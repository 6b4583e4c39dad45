package org.asis.stage.climb;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.asis.campaign.Campaign;
import org.asis.campaign.Setup;
import org.asis.finding.Finding;
import org.asis.sample.ChannelSample;
import org.asis.simulator.RunResult;
import org.asis.stage.Batch;
import org.asis.stage.Stage;
import org.asis.stage.Status;
import org.asis.stage.stratified.StratifiedStage;
import org.jspecify.annotations.Nullable;

/**
 * Climbs with each chosen channel, once the ordinary runs are over. The channels climb side by side, and each plans from its own
 * results alone, so the numbers do not depend on how or when the runs were made. The stored batches of a climb that the campaign
 * no longer asks for are left as they are.
 */
public final class ClimbStage implements Stage {
    public static final String NAME = "climb";

    private final StratifiedStage ordinary;
    private final SortedMap<Integer, ChannelClimb> byChannel = new TreeMap<>();
    private int ordinaryRunsSeen;
    private int runsInFlight;

    public ClimbStage(Setup setup, long seed, StratifiedStage ordinary) {
        this.ordinary = ordinary;
        for (int channel : setup.campaign().climb().channels()) {
            byChannel.put(
                    channel, new ChannelClimb(setup.campaign(), setup.sources().get(channel), seed));
        }
    }

    /** The climbs by the index of their channel. An ordinary run must have finished. */
    public SortedMap<Integer, ChannelClimb> climbs() {
        if (!byChannel.isEmpty() && ordinaryRunsSeen != ordinary.runsFinished()) {
            ordinaryRunsSeen = ordinary.runsFinished();
            List<ChannelSample> samples = ordinary.observations().channels();
            byChannel.forEach(
                    (channel, climb) -> climb.startFrom(samples.get(channel).sample()));
        }
        return Collections.unmodifiableSortedMap(byChannel);
    }

    @Override
    public String name() {
        return NAME;
    }

    /** Each channel has a batch in flight whenever it can. */
    @Override
    public OptionalLong mostRunsInFlight() {
        return OptionalLong.of(runsInFlight);
    }

    @Override
    public boolean canPlan(int slots) {
        return climbs().values().stream().anyMatch(ChannelClimb::canPlan);
    }

    @Override
    public Batch plan(int firstId) {
        return climbs().values().stream()
                .filter(ChannelClimb::canPlan)
                .findFirst()
                .orElseThrow()
                .plan(firstId);
    }

    @Override
    public void add(Batch batch) {
        runsInFlight += batch.requests().size();
        climbOf(batch.planAs(ClimbPlan.class)).ifPresent(climb -> climb.add(batch));
    }

    @Override
    public void accept(Batch batch, List<RunResult> results) {
        runsInFlight -= results.size();
        ClimbPlan plan = batch.planAs(ClimbPlan.class);
        climbOf(plan).ifPresent(climb -> climb.accept(plan.rungs(), batch, results));
    }

    private Optional<ChannelClimb> climbOf(ClimbPlan plan) {
        return byChannel.values().stream()
                .filter(climb -> climb.subject().equals(plan.subject()))
                .findAny();
    }

    /** The short runs of the climbs that the campaign asks for. */
    public int runsFinished() {
        return byChannel.values().stream().mapToInt(ChannelClimb::runsFinished).sum();
    }

    @Override
    public int runsUnplanned() {
        boolean begun = ordinary.status() != null;
        return (begun ? climbs() : byChannel)
                .values().stream()
                        .filter(climb -> !begun || !climb.isOver())
                        .mapToInt(ChannelClimb::runsLeft)
                        .sum();
    }

    /** A tuning changes only the ordinary runs. */
    @Override
    public void retune(Campaign campaign) {}

    /** It ends as the ordinary runs did. */
    @Override
    public @Nullable Status status() {
        return ordinary.status() == null || runsInFlight > 0 || canPlan(0) ? null : ordinary.status();
    }

    /** Its findings come with its estimates. */
    @Override
    public List<Finding> findings(Status status) {
        return List.of();
    }
}
