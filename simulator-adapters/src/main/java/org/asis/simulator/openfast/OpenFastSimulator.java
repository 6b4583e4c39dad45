package org.asis.simulator.openfast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.finding.Finding;
import org.asis.finding.FindingType;
import org.asis.input.Decimals;
import org.asis.input.Sha256;
import org.asis.peaks.RunField;
import org.asis.peaks.Window;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.Recipe;
import org.asis.simulator.RunFault;
import org.asis.simulator.RunRequest;
import org.asis.simulator.ShortRun;
import org.asis.simulator.program.InputFiles;
import org.asis.simulator.program.Program;
import org.asis.simulator.program.ProgramHash;
import org.asis.simulator.program.ProgramSimulator;
import org.asis.simulator.program.WindMaker;
import org.jspecify.annotations.Nullable;

/** Runs TurbSim and then OpenFAST, and tells from their own words whose fault a failure is. */
final class OpenFastSimulator extends ProgramSimulator {
    private static final String EDITS = ".asis-edits";
    private static final double TRIAL_SECONDS = 30;

    /** A shorter record would lack the slow gusts of a ten-minute wind. */
    private static final double LEAST_ANALYSIS_SECONDS = 600;

    private static final Pattern EXHAUSTED =
            Pattern.compile("windarraywasexhaustedat(.{1,20}?)seconds\\(tryingtoaccessdataat(.{1,20}?)seconds");

    /** A sound turbine reads the wind field half a grid's width ahead, which takes less than this at any wind. */
    private static final double MAX_SECONDS_AHEAD = 100;

    private final OpenFastSpec spec;
    private final Deck deck;
    private final String deckHash;
    private final Edits edits;
    private final TurbSimWind wind;

    /** Reads the user's deck. */
    static OpenFastSimulator read(OpenFastSpec spec, ChannelChoice choice) {
        Deck deck = new Deck(Path.of(spec.fst()), Path.of(spec.turbsimInput()), spec.files());
        return new OpenFastSimulator(spec, deck, () -> new Edits(deck, spec), choice);
    }

    /** Takes the deck and its edits from another simulator's {@link #inputs()}. */
    static OpenFastSimulator of(OpenFastSpec spec, Map<String, Input> inputs) {
        Map<String, Input> files = new HashMap<>(inputs);
        Input edits = Objects.requireNonNull(files.remove(EDITS), EDITS);
        Deck deck = new Deck(InputFiles.of(files));
        return new OpenFastSimulator(spec, deck, () -> new Edits(deck, edits.rows()), ChannelChoice.ALL);
    }

    private OpenFastSimulator(OpenFastSpec spec, Deck deck, Supplier<Edits> matching, ChannelChoice choice) {
        super(spec.settings(), choice);
        this.spec = spec;
        this.deck = deck;
        // An edit may bring further files into the deck.
        this.deckHash = deck.files().sha256();
        this.edits = matching.get();
        this.wind = new TurbSimWind(
                spec.turbsim(),
                ordinary -> inputs(ordinary, spec.settings().window()),
                new ProgramHash(spec.turbsim(), deck.files()));
        // Whatever keeps a run's inputs from being written is found now, and not by the first worker.
        inputsOfEachStratum(null);
    }

    private List<RunInputs> inputsOfEachStratum(@Nullable ShortRun shortRun) {
        boolean turbulence = Boolean.TRUE.equals(spec.settings().turbulence());
        Map<String, Double> conditions = turbulence ? Map.of("wind", 1.0, "turbulence", 0.1) : Map.of("wind", 1.0);
        return IntStream.range(0, edits.strata())
                .mapToObj(stratum -> inputs(
                        new RunRequest(0, stratum, 0, 1, 0, conditions, null, shortRun),
                        spec.settings().window()))
                .toList();
    }

    @Override
    public void requireShortRuns(String place) {
        inputsOfEachStratum(new ShortRun(Recipe.fresh(0, 1), false))
                .forEach(inputs -> TurbSimWind.requireBlendable(inputs.turbsim()));
    }

    private RunInputs inputs(RunRequest request, Window window) {
        double analysis = window.equals(spec.settings().window()) ? LEAST_ANALYSIS_SECONDS : 0;
        return new RunInputs(deck, edits, spec.initial(), request, window, analysis);
    }

    @Override
    protected Ending solve(Path folder, RunRequest request, Window window) throws IOException, InterruptedException {
        inputs(request, window).writeTo(folder);
        if (request.shortRun() == null) {
            wind.runIn(folder, window);
        } else {
            // TurbSim would make another wind from it than this run has.
            Files.delete(folder.resolve(Deck.TURBSIM_INPUT));
            blendWind(wind, folder, request, window);
        }
        Program.Exit exit = spec.openfast().with(Deck.FST).runIn(folder);
        Path binary = folder.resolve("run.outb");
        Path text = folder.resolve("run.out");
        return new Ending(Files.exists(binary) || !Files.exists(text) ? binary : text, abortOf(exit));
    }

    /** What OpenFAST said if the simulation itself aborted. Any other failure is thrown. */
    private String abortOf(Program.Exit exit) {
        String words = spec.openfast().describe(exit);
        if (exit.log().mentions("when writing binary output file") || lacksMemory(exit)) {
            throw new RunFault(RunFault.Kind.MACHINE, words);
        }
        if (exit.code() == 0) {
            return "";
        }
        if (!exit.log().mentions("Aborting")) {
            throw new RunFault(RunFault.Kind.CRASH, words);
        }
        if (!exit.log().mentions("encountered an error at simulation time") || windRanOut(exit)) {
            throw new RunFault(RunFault.Kind.DECK, words);
        }
        return words;
    }

    /** A turbine that blows up also exhausts the wind, by asking for it at NaN or far from the present time. */
    private static boolean windRanOut(Program.Exit exit) {
        Matcher times = EXHAUSTED.matcher(exit.log().ending().replace(" ", ""));
        double ahead = times.find() ? Decimals.parse(times.group(2)) - Decimals.parse(times.group(1)) : Double.NaN;
        return ahead >= 0 && ahead < MAX_SECONDS_AHEAD;
    }

    static boolean lacksMemory(Program.Exit exit) {
        return exit.log().mentions("Error allocating") || exit.log().mentions("Cannot allocate memory");
    }

    @Override
    protected void deleteLargeFiles(Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(WindMaker.FILE));
    }

    @Override
    public Map<String, Input> inputs() {
        Map<String, Input> inputs = new TreeMap<>(deck.files().byName());
        inputs.put(EDITS, Input.ofRows(edits.rows()));
        return inputs;
    }

    @Override
    public Window trialWindow() {
        Window window = spec.settings().window();
        return window.end() <= TRIAL_SECONDS ? window : new Window(0, TRIAL_SECONDS, TRIAL_SECONDS);
    }

    @Override
    protected List<Program> programsToStart() {
        return List.of(spec.turbsim(), spec.openfast());
    }

    @Override
    public Map<String, String> identity() {
        OpenFastSpec.Initial initial = spec.initial();
        String filesHash = deck.files().sha256();
        List<List<String>> table = Stream.of(initial.wind(), initial.pitch(), initial.rotorSpeed())
                .map(values -> values.stream().map(Decimals::format).toList())
                .toList();
        Map<String, String> identity = super.identity();
        identity.put("simulator.type", "openfast");
        identity.put("simulator.fst", Sha256.tagged(deckHash));
        identity.put("simulator.set", edits + (filesHash.equals(deckHash) ? "" : " " + Sha256.tagged(filesHash)));
        identity.put("simulator.initial", table.toString());
        return identity;
    }

    @Override
    public double longestTimeLimit() {
        return Math.max(spec.turbsim().timeLimit(), spec.openfast().timeLimit());
    }

    @Override
    public boolean takesAxis(String name) {
        return name.equals(RunField.TURBULENCE.heading());
    }

    @Override
    public List<Finding> findings(List<String> axes) {
        List<Finding> warnings = new ArrayList<>();
        boolean pitchIsSet = Stream.of("BlPitch", "BlPitch(1)")
                .anyMatch(label -> deck.texts().keySet().stream().anyMatch(name -> edits.sets(name, label)));
        if (spec.initial().pitch().isEmpty() && !pitchIsSet) {
            warnings.add(FindingType.NO_INITIAL_STATE.of());
        }
        InputText turbsim = deck.text(Deck.TURBSIM_INPUT);
        if (turbsim.get("IEC_WindType").matches("(?i)\\dETM")
                && turbsim.get("TurbModel").matches("(?i)IEC.*")) {
            warnings.add(FindingType.EXTREME_TURBULENCE.of(turbsim.get("IEC_WindType")));
        }
        if (Double.compare(turbsim.number("RefHt"), turbsim.number("HubHt")) != 0) {
            warnings.add(FindingType.REFERENCE_HEIGHT.of(turbsim.get("HubHt"), turbsim.get("RefHt")));
        }
        return warnings;
    }
}
