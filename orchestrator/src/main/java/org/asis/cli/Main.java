package org.asis.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.asis.finding.Log;
import org.asis.folder.Software;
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

    /** In the order of the help. */
    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            CheckCommand.class,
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
            RerunCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"asis " + Software.version()};
        }
    }

    @Option(
            names = {"-q", "--quiet"},
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows no progress. Warnings and errors still show.")
    private boolean quiet;

    private final String[] args;
    private final Screen screen;
    private final Interruption interruption;

    private Main(String[] args, Screen screen) {
        this.args = withHelpAsFlag(args);
        this.screen = screen;
        this.interruption = new Interruption(screen, new Invocation(List.of(args)));
    }

    public static void main(String[] args) {
        // picocli otherwise probes for Groovy, and loads converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        PrintWriter err = utf8(System.err);
        Main main = new Main(args, new Screen(err, Tty.isCapable(Tty.ERR), Tty.allowsColour()));
        Runtime.getRuntime().addShutdownHook(new Thread(main.interruption::onExit));
        System.exit(main.run(
                utf8(new FileOutputStream(FileDescriptor.out)), err, Tty.allowsColour() && Tty.isCapable(Tty.OUT)));
    }

    /** Runs one command, with results going to {@code out} and all else to {@code err}, and returns its exit code. */
    static int execute(String[] args, PrintWriter out, PrintWriter err) {
        return new Main(args, new Screen(err, false, false)).run(out, err, false);
    }

    /** A parser that knows every command, and runs none. */
    static CommandLine parser() {
        return new Main(new String[0], new Screen(new PrintWriter(Writer.nullWriter()), false, false)).commandLine();
    }

    Screen screen() {
        return screen;
    }

    Interruption interruption() {
        return interruption;
    }

    boolean isQuiet() {
        return quiet;
    }

    private int run(PrintWriter out, PrintWriter err, boolean colouredHelp) {
        try {
            return commandLine()
                    .setOut(out)
                    .setErr(err)
                    .setColorScheme(CommandLine.Help.defaultColorScheme(
                            colouredHelp ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                    .setExpandAtFiles(false)
                    .setExecutionStrategy(Main::helpOrCall)
                    .setParameterExceptionHandler(this::badUsage)
                    .setExecutionExceptionHandler(Main::failure)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            screen.hide();
            screen.labelled(
                    Log.Kind.ERROR,
                    "Java ran out of memory. Give it more, as in ASIS_JAVA_OPTS=-Xmx8g, and run the same command again.");
            return FAILED;
        } finally {
            interruption.dismiss();
        }
    }

    /** Takes {@code asis help run} for {@code asis run --help}. */
    private static String[] withHelpAsFlag(String[] args) {
        return args.length > 0 && args[0].equals("help")
                ? Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                        .toArray(String[]::new)
                : args;
    }

    /** Reading a command's annotations takes time, so a known command is the only one set up. */
    private CommandLine commandLine() {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine main = new CommandLine(this);
        (named.isEmpty() ? COMMANDS : named).forEach(main::addSubcommand);
        return main;
    }

    private static int helpOrCall(CommandLine.ParseResult parsed) {
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()) {
                // picocli would overlook the misspelt command in 'asis rnu --help'.
                if (command.getParent() == null
                        && !command.getUnmatchedArguments().isEmpty()) {
                    throw new CommandLine.UnmatchedArgumentException(command, command.getUnmatchedArguments());
                }
                Examples.addToHelp(command);
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private int badUsage(CommandLine.ParameterException fault, String[] given) {
        CommandLine command = fault.getCommandLine();
        if (given.length == 0) {
            Examples.addToHelp(command);
            command.usage(command.getErr(), CommandLine.Help.Ansi.OFF);
        } else {
            new Terminal(command).error(String.valueOf(BadUsage.explain(fault).getMessage()));
        }
        return BAD_INPUT;
    }

    private static int failure(Exception fault, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        Terminal terminal = new Terminal(command);
        terminal.hideBar();
        if (fault instanceof InterruptedException) {
            // Ctrl-C has ended the program that the command was waiting for.
            terminal.interruption().advise();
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
        terminal.error(String.valueOf(fault.getMessage()));
        return fault instanceof InputException ? BAD_INPUT : FAILED;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
    }
}
