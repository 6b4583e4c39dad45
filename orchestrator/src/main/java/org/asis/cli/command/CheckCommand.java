package org.asis.cli.command;

import java.util.List;
import org.asis.campaign.Campaign;
import org.asis.campaign.Purpose;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.StartUpCheck;
import org.asis.cli.option.CampaignOptions;
import org.asis.cli.terminal.Terminal;
import org.asis.finding.FindingType;
import org.asis.folder.Preparer;
import org.asis.output.text.CheckText;
import org.asis.output.text.TrialText;
import org.asis.simulator.Preparation;
import org.asis.simulator.Programs;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.StartUp;
import org.asis.simulator.Trial;
import org.asis.system.Cores;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis check}. */
@Command(name = "check")
public final class CheckCommand implements Subcommand {
    /** The least budget at which the climb's accuracy has been measured. */
    private static final int LEAST_CLIMB_BUDGET = 300;

    @Mixin
    private CampaignOptions campaign;

    @Option(names = "--no-trial", description = "Starts no program.")
    private boolean noTrial;

    @Override
    public int run(Terminal terminal) throws InterruptedException {
        CampaignFile file = campaign.read();
        // A trial keeps as much as a run does, and a database need not be read whole.
        Setup setup = file.open(file.hasRecordedRuns() ? Purpose.STUDY : Purpose.RUN);
        Preparer preparer = new Preparer(file, setup, terminal);
        preparer.requireFit();
        terminal.findings(setup.findings());
        Campaign settings = setup.campaign();
        if (!settings.climb().channels().isEmpty()
                && settings.climb().seconds()
                        < LEAST_CLIMB_BUDGET * settings.run().end()) {
            terminal.findings(List.of(FindingType.SMALL_CLIMB_BUDGET.of(LEAST_CLIMB_BUDGET)));
        }
        Programs programs = setup.simulator().programs().orElse(null);
        if (noTrial || programs == null) {
            terminal.result(CheckText.settings(setup).stripTrailing() + "\n");
            return 0;
        }
        programs.requirePrograms();
        terminal.result(CheckText.settings(setup));
        int slots = Cores.usable();
        Preparation preparation = preparer.anew(slots);
        setup.simulator().prepare(preparation);
        terminal.result(TrialText.states(preparation.states()));
        // The strongest wind, at its most turbulent, is where a deck fails first.
        int last = settings.strata().size() - 1;
        RunRequest request = new RunRequest(0, last, 0, 1, settings.seed(), settings.conditionsOf(last, 0), null);
        Trial trial = programs.trial(request);
        if (trial.result().failed()) {
            terminal.error("The trial run at " + request.describe() + " failed: "
                    + trial.result().reason() + ".");
            return FAILED;
        }
        terminal.result(new TrialText(setup, programs, trial).text());
        long measured = trial.cost().memory() / 1_000_000;
        file.slurm()
                .filter(slurm -> slurm.memory() > 0 && slurm.memory() < measured)
                .ifPresent(slurm ->
                        terminal.findings(List.of(FindingType.TOO_LITTLE_MEMORY.of(slurm.memory(), measured))));
        StartUp startUp = programs.startUp().orElse(null);
        if (startUp != null) {
            try {
                StartUp.Length length = startUp.measure(preparer.bins(), trial.result(), slots, terminal);
                terminal.result(new StartUpCheck(file, settings, length, startUp.needsStates()).require() + "\n");
            } catch (RunFault fault) {
                terminal.findings(List.of(FindingType.START_UP_UNKNOWN.of(fault.reason())));
            }
        }
        return 0;
    }
}
