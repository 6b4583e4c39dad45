package org.asis.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.asis.campaign.Setup;
import org.asis.campaign.file.Purpose;
import org.asis.model.Stratum;
import org.asis.report.CheckText;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.program.ProgramSimulator;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis check}. */
@Command(
        name = "check",
        description = "Validates a campaign. With a deck or a command, it makes a trial run and estimates the cost.")
final class CheckCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CampaignOptions campaign;

    @Option(names = "--no-trial", description = "Starts no program.")
    private boolean noTrial;

    @Override
    public Integer call() throws InterruptedException {
        Terminal terminal = new Terminal(spec.commandLine());
        Setup setup = campaign.read().open(Purpose.STUDY);
        terminal.warnings(setup.warnings());
        if (noTrial || !(setup.simulator() instanceof ProgramSimulator programs)) {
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
                strata.get(strata.size() - 1).conditions());
        long start = System.nanoTime();
        RunResult run = programs.trial(request);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (run.failed()) {
            terminal.error("The trial run at " + RunRequest.describe(request.wind(), request.turbulence()) + " failed: "
                    + run.reason() + ".");
            return Main.FAILED;
        }
        terminal.result(CheckText.trial(setup.campaign(), run, programs.trialWindow(), seconds));
        return 0;
    }
}
