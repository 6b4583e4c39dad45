package org.asis.simulator.openfast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.asis.peaks.Window;
import org.asis.simulator.RunRequest;
import org.asis.simulator.program.ProgramSimulator;
import org.asis.simulator.program.WindMaker;

/** The inputs that differ from one run to the next, as copies of the deck's. */
final class RunInputs {

    private static final int HALF_OF_SEEDS = RunRequest.SEEDS / 2;
    private static final List<String> UNUSED_WIND_OUTPUTS =
            List.of("WrBHHTP", "WrFHHTP", "WrADHH", "WrBLFF", "WrHAWCFF", "WrFMTFF");

    /** A field that is not periodic must reach a little beyond the last time step. */
    private static final double MARGIN_SECONDS = 1;

    private final Deck deck;
    private final Map<String, InputText> changed = new HashMap<>();

    /** Edits the inputs for one run, or throws {@link InputException} if the deck does not allow it. */
    RunInputs(
            Deck deck, Edits edits, OpenFastSpec.Initial initial, RunRequest request, Window window, double analysis) {
        this.deck = deck;
        edits.apply(this::input, request.stratum());
        InputText turbsim = input(Deck.TURBSIM_INPUT);
        boolean analysisIsChosen = edits.sets(Deck.TURBSIM_INPUT, "AnalysisTime");
        editTurbSim(turbsim, request, window.end(), analysisIsChosen ? turbsim.number("AnalysisTime") : analysis);
        editMain(window, edits.sets(Deck.FST, "OutFileFmt"));
        wireWind();
        setInitial(initial, request.wind());
        seedWaves(request.seed(), window.end());
        if (request.shortRun() != null) {
            input(Deck.FST).set("TStart", 0);
            setAzimuth(ProgramSimulator.azimuthOf(request));
        }
    }

    /** TurbSim's input for this run. */
    InputText turbsim() {
        return input(Deck.TURBSIM_INPUT);
    }

    private InputText input(String name) {
        return changed.computeIfAbsent(name, unchanged -> deck.text(name).copy());
    }

    private void editMain(Window window, boolean formatIsChosen) {
        InputText fst = input(Deck.FST);
        fst.set("TMax", window.end());
        if (!(fst.number("TStart") <= window.transientTime())) {
            fst.set("TStart", window.transientTime());
        }
        if (!formatIsChosen) {
            // Packing hides NaN, and one wild value spoils a channel's resolution. The layouts with MHK can do without.
            fst.set("OutFileFmt", fst.has("MHK") ? "4" : "2");
        }
        fst.setIfPresent("Linearize", "False");
        fst.setIfPresent("WrVTK", "0");
    }

    private void wireWind() {
        InputText fst = input(Deck.FST);
        if (fst.number("CompInflow") != 1) {
            throw fst.fault(
                    "CompInflow",
                    "InflowWind is switched off, so the turbine would not see the wind",
                    "make it 1, there or as simulator.set.fst.CompInflow");
        }
        for (InputText inflow : named("InflowFile")) {
            inflow.set("WindType", "3");
            // Up to version 2.4, two lines are labelled Filename, and the second is for TurbSim's file.
            inflow.setLast(
                    inflow.all("Filename").size() == 2 ? "Filename" : "FileName_BTS", '"' + WindMaker.FILE + '"');
        }
    }

    private void setInitial(OpenFastSpec.Initial initial, double wind) {
        for (InputText structure : named("EDFile")) {
            if (!initial.pitch().isEmpty()) {
                List<String> labels = structure.has("BlPitch")
                        ? List.of("BlPitch")
                        : List.of("BlPitch(1)", "BlPitch(2)", "BlPitch(3)");
                labels.forEach(label -> structure.set(label, initial.at(wind, initial.pitch())));
            }
            if (!initial.rotorSpeed().isEmpty()) {
                structure.set("RotSpeed", initial.at(wind, initial.rotorSpeed()));
            }
        }
    }

    /** A rotor that is locked keeps the deck's azimuth, as it does throughout an ordinary run. */
    private void setAzimuth(double degrees) {
        for (InputText structure : named("EDFile")) {
            boolean locked = structure.has("GenDOF")
                    && structure.get("GenDOF").matches("(?i)\\.?f.*")
                    && structure.number("RotSpeed") == 0;
            if (!locked) {
                structure.set("Azimuth", degrees);
            }
        }
    }

    /** The waves' seed lies half the range from the wind's, so that no two runs share it, nor a run's wind and waves. */
    private void seedWaves(int windSeed, double seconds) {
        InputText fst = input(Deck.FST);
        String flag = fst.has("CompSeaSt") ? "CompSeaSt" : "CompHydro";
        if (!fst.has(flag) || fst.number(flag) == 0) {
            return;
        }
        for (InputText sea : named(flag.equals("CompSeaSt") ? "SeaStFile" : "HydroFile")) {
            sea.set(
                    "WaveSeed(1)",
                    Integer.toString(windSeed > HALF_OF_SEEDS ? windSeed - HALF_OF_SEEDS : windSeed + HALF_OF_SEEDS));
            // Shorter waves would repeat within the run.
            if (sea.has("WaveTMax") && sea.number("WaveTMax") < seconds) {
                sea.set("WaveTMax", seconds);
            }
        }
    }

    /** The files that the main file names under a label, one per rotor. */
    private List<InputText> named(String label) {
        InputText fst = input(Deck.FST);
        return Stream.concat(Stream.of(fst.get(label)), fst.all(label).stream())
                .distinct()
                .map(name -> {
                    if (!deck.texts().containsKey(name)) {
                        throw fst.fault(
                                label,
                                "there is no input file '" + name + "'",
                                "correct the path; a relative one starts at this file's folder");
                    }
                    return input(name);
                })
                .toList();
    }

    /** Writes the whole deck into a run's folder. */
    void writeTo(Path folder) throws IOException {
        deck.files().writeTo(folder);
        for (Map.Entry<String, InputText> input : changed.entrySet()) {
            Files.write(folder.resolve(input.getKey()), input.getValue().bytes());
        }
    }

    /** Takes any of TurbSim's layouts. {@code analysis} is the least length of the record whose spectrum is sampled. */
    private static void editTurbSim(InputText input, RunRequest request, double seconds, double analysis) {
        input.set("RandSeed1", Integer.toString(request.seed()));
        requireSpeedFromURef(input);
        if (!Double.isNaN(request.turbulence())) {
            setTurbulence(input, request);
        }
        // A number here picks the compiler's own generator, which gives another wind on another machine.
        if (!Double.isNaN(input.number("RandSeed2"))) {
            input.set("RandSeed2", "RANLUX");
        }
        input.set("URef", request.wind());
        input.set("RefHt", input.get("HubHt"));
        boolean periodic = input.get("UsableTime").equalsIgnoreCase("ALL");
        double usable = periodic ? seconds : seconds + MARGIN_SECONDS;
        input.set("AnalysisTime", Math.max(usable, analysis));
        if (!periodic) {
            input.set("UsableTime", usable);
        }
        input.set("WrADFF", "True");
        UNUSED_WIND_OUTPUTS.forEach(label -> input.setIfPresent(label, "False"));
    }

    /** Only the IEC spectra take an intensity, and only under the normal turbulence model. */
    private static void setTurbulence(InputText input, RunRequest request) {
        new TreeMap<>(Map.of("TurbModel", List.of("IECKAI", "IECVKM"), "IEC_WindType", List.of("NTM")))
                .forEach((label, taking) -> {
                    if (taking.stream().noneMatch(input.get(label)::equalsIgnoreCase)) {
                        throw input.fault(
                                label,
                                "with '" + input.get(label)
                                        + "', TurbSim takes no intensity, so the runs would not have their classes' turbulence",
                                "choose " + String.join(" or ", taking) + ", there or as simulator.set.turbsim."
                                        + label);
                    }
                });
        input.set("IECturbc", RunRequest.intensityOf(request.turbulence(), request.wind()));
    }

    /** Refuses the settings under which TurbSim, without a word, makes another wind than it is asked for. */
    private static void requireSpeedFromURef(InputText input) {
        Map<String, String> ignoring =
                Map.of("IEC_WindType", "\\dEWM.*", "WindProfileType", "USR|TS|API", "TurbModel", "USRVKM|API");
        for (String label : new TreeSet<>(ignoring.keySet())) {
            if (input.get(label).toUpperCase(Locale.ROOT).matches(ignoring.get(label))) {
                throw input.fault(
                        label,
                        "with '" + input.get(label)
                                + "', the wind at hub height is not URef, so the runs would not have their bins' wind",
                        "choose another, there or as simulator.set.turbsim." + label);
            }
        }
        if (input.get("IECturbc").matches("(?i)[ABC]\\+")) {
            throw input.fault(
                    "IECturbc",
                    "TurbSim reads only the first letter of '" + input.get("IECturbc")
                            + "', and would make less turbulence",
                    "give each bin its intensity in percent, as a list in simulator.set.turbsim.IECturbc");
        }
    }
}
