package org.asis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.asis.campaign.Setup;
import org.asis.campaign.Study;
import org.asis.campaign.file.Purpose;
import org.asis.control.OutputFolder;
import org.asis.report.StudyReport;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code asis study}. */
@Command(name = "study", description = "Repeats the campaign in process. Repeat r, from 0, equals 'run' with seed + r.")
final class StudyCommand implements Callable<Integer> {
    private static final int MAX_REPEATS = 10_000_000;
    private static final long PROGRESS_NANOS = 2_000_000_000L;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    @Mixin
    private CampaignOptions campaign;

    @Option(names = "--repeats", paramLabel = "R", required = true, description = "How many campaigns to run.")
    private int repeats;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for repeats.csv.")
    private Path out;

    private int done;
    private long reportedAt = System.nanoTime();

    @Override
    public Integer call() throws IOException {
        Terminal terminal = new Terminal(spec.commandLine());
        Counts.require("--repeats", repeats, 1, MAX_REPEATS);
        Setup setup = campaign.read().open(Purpose.STUDY);
        OutputFolder.create(out);
        terminal.warnings(setup.warnings());
        if (setup.campaign().allocation().lookAhead().isEmpty()) {
            terminal.warnings(
                    List.of(
                            "allocation.lookAhead is auto, so the repeats equal runs with one slot. Give it a number to study more."));
        }
        List<Study.Repeat> results = Study.run(setup, repeats, () -> countRepeat(terminal));
        StudyReport.write(out, results);
        terminal.warnings(StudyReport.warnings(results));
        terminal.log("Results are in " + out.resolve(StudyReport.FILE_NAME) + "\n");
        terminal.result(setup.campaign().name() + ": " + repeats + " repeats\n\n"
                + StudyReport.summary(results).stripTrailing() + "\n");
        return 0;
    }

    private synchronized void countRepeat(Terminal terminal) {
        done++;
        if (System.nanoTime() - reportedAt > PROGRESS_NANOS) {
            reportedAt = System.nanoTime();
            terminal.log(done + "/" + repeats + " repeats");
        }
    }
}
