package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.asis.campaign.CampaignResult;
import org.asis.campaign.Setup;
import org.asis.campaign.Status;
import org.asis.campaign.file.CampaignFile;
import org.asis.campaign.file.Purpose;
import org.asis.control.Controller;
import org.asis.control.OutputFolder;
import org.asis.dispatch.Endpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis run}. */
@Command(name = "run", description = "Runs a campaign, or goes on with the one in the output folder.")
final class RunCommand implements Callable<Integer> {
    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CampaignOptions campaign;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The output folder. Default: results/NAME, after the campaign's name.")
    private @Nullable Path out;

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Local slots; 0 for none. Default: the number of cores.")
    private int workers = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--listen",
            paramLabel = "ENDPOINT",
            description = "Where workers connect, on loopback. Default: ${DEFAULT-VALUE}")
    private String listen = Endpoint.DEFAULT;

    @Option(names = "--retry-failed", description = "Makes the stored failed runs again, with the same seeds.")
    private boolean retryFailed;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        int slots = Counts.require("--workers", workers, 0, Counts.MAX_SLOTS);
        Endpoint endpoint = Endpoint.parse(listen);
        CampaignFile file = campaign.read();
        Setup setup = file.open(Purpose.RUN);
        Path folder = out != null ? out : OutputFolder.defaultOf(setup.campaign());
        try (StopSignal stop = new StopSignal()) {
            CampaignResult result = Controller.run(
                    file,
                    setup,
                    new Controller.Options(folder, slots, endpoint, retryFailed, terminal::log, stop::isRequested));
            terminal.conclude(result, folder);
            if (result.status() == Status.STOPPED || result.status() == Status.FAILED) {
                terminal.log("Every finished run is stored. Run the same command again to go on.");
                return Main.FAILED;
            }
            return 0;
        }
    }
}
