package org.asis.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.asis.input.InputException;
import org.asis.simulator.RunFault;
import org.asis.store.StoreException;
import org.asis.worker.WorkerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code asis} command. */
@Command(
        name = "asis",
        description = "Extreme wind turbine loads by adaptive stratified importance sampling.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footer = "%nExit codes: 0 done, 1 the campaign failed, 2 bad usage or input.")
public final class Main {
    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"asis " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    @Option(
            names = {"-q", "--quiet"},
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows no progress. Warnings and errors still show.")
    private boolean quiet;

    private final Screen screen;

    private Main(Screen screen) {
        this.screen = screen;
    }

    Screen screen() {
        return screen;
    }

    boolean isQuiet() {
        return quiet;
    }

    public static void main(String[] args) {
        // picocli otherwise probes for Groovy, and loads converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        PrintWriter err = utf8(System.err);
        Main main = new Main(new Screen(err, Tty.isCapable(Tty.ERR), Tty.allowsColour()));
        System.exit(main.run(args, utf8(new FileOutputStream(FileDescriptor.out)), err));
    }

    /** Runs one command, with results going to {@code out} and all else to {@code err}, and returns its exit code. */
    static int execute(String[] args, PrintWriter out, PrintWriter err) {
        return new Main(new Screen(err, false, false)).run(args, out, err);
    }

    private int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return commandLine(args)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler(Main::badUsage)
                    .setExecutionExceptionHandler(Main::failure)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println(
                    "error: Java ran out of memory. Give it more, as in ASIS_JAVA_OPTS=-Xmx8g, and run the same command again.");
            return FAILED;
        }
    }

    /** Reading a command's annotations takes time, so a known command is the only one set up. */
    private CommandLine commandLine(String[] args) {
        List<Class<?>> all = List.of(
                RunCommand.class,
                EstimateCommand.class,
                ReportCommand.class,
                CompareCommand.class,
                StudyCommand.class,
                DecideCommand.class,
                WorkerCommand.class,
                RemoteCommand.ShowStatus.class,
                TuneCommand.class,
                RemoteCommand.Pause.class,
                RemoteCommand.Resume.class,
                RemoteCommand.Stop.class,
                PeaksCommand.class,
                InitCommand.class,
                CheckCommand.class,
                RerunCommand.class);
        List<Class<?>> named = all.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine main = new CommandLine(this);
        (named.isEmpty() ? all : named).forEach(main::addSubcommand);
        return main;
    }

    private static int badUsage(CommandLine.ParameterException fault, String[] args) {
        CommandLine command = fault.getCommandLine();
        new Terminal(command).error(String.valueOf(fault.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        command.usage(command.getErr());
        return BAD_INPUT;
    }

    private static int failure(Exception fault, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (fault instanceof InterruptedException) {
            // Ctrl-C has ended the program that the command was waiting for.
            return FAILED;
        }
        if (!(fault instanceof InputException
                || fault instanceof StoreException
                || fault instanceof WorkerException
                || fault instanceof RunFault
                || fault instanceof IOException)) {
            // A fault of our own, for which the stack trace is the useful report.
            throw fault;
        }
        new Terminal(command).error(String.valueOf(fault.getMessage()));
        return fault instanceof InputException ? BAD_INPUT : FAILED;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
    }
}
