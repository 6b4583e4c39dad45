package org.asis.cli.command;

import java.util.List;
import org.asis.campaign.Purpose;
import org.asis.campaign.Setup;
import org.asis.cli.option.CampaignOptions;
import org.asis.cli.terminal.Terminal;
import org.asis.model.Stratum;
import org.asis.output.text.CheckText;
import org.asis.simulator.Programs;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis check}. */
@Command(name = "check")
public final class CheckCommand implements Subcommand {
    @Mixin
    private CampaignOptions campaign;

    @Option(names = "--no-trial", description = "Starts no program.")
    private boolean noTrial;

    @Override
    public int run(Terminal terminal) throws InterruptedException {
        Setup setup = campaign.read().open(Purpose.STUDY);
        terminal.findings(setup.findings());
        Programs programs = setup.simulator().programs().orElse(null);
        if (noTrial || programs == null) {
            terminal.result(CheckText.settings(setup).stripTrailing() + "\n");
            return 0;
        }
        programs.requirePrograms();
        terminal.result(CheckText.settings(setup));
        // The strongest wind, at its most turbulent, is where a deck fails first.
        List<Stratum> strata = setup.campaign().strata();
        RunRequest request = new RunRequest(
                0,
                strata.size() - 1,
                0,
                1,
                setup.campaign().seed(),
                strata.get(strata.size() - 1).conditions(),
                programs.trialWindow());
        long start = System.nanoTime();
        RunResult run = setup.simulator().run(request);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (run.failed()) {
            terminal.error("The trial run at " + request.describe() + " failed: " + run.reason() + ".");
            return FAILED;
        }
        terminal.result(CheckText.trial(setup.campaign(), run, programs.trialWindow(), seconds));
        return 0;
    }
}
