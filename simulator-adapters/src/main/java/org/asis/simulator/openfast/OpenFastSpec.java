package org.asis.simulator.openfast;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;
import org.asis.input.InputException;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.Simulator;
import org.asis.simulator.SimulatorSpec;
import org.asis.simulator.program.Program;
import org.asis.simulator.program.ProgramSettings;

/**
 * Runs TurbSim and then OpenFAST on a deck.
 *
 * @param fst the path of the main input file
 * @param turbsimInput the path of TurbSim's input file
 * @param turbsim TurbSim, without its argument
 * @param openfast OpenFAST, likewise
 * @param initial the initial conditions
 * @param edits the inputs that the campaign overrides
 * @param files the path of each further file or folder that a run's folder holds, by its name there
 * @param settings the lengths, channels and folders
 */
@JsonTypeName("openfast")
public record OpenFastSpec(
        String fst,
        String turbsimInput,
        Program turbsim,
        Program openfast,
        Initial initial,
        List<Edit> edits,
        Map<String, String> files,
        ProgramSettings settings)
        implements SimulatorSpec {
    /** Initial pitch in degrees and rotor speed in rpm at rising wind speeds. An empty list leaves the deck's own value. */
    public record Initial(List<Double> wind, List<Double> pitch, List<Double> rotorSpeed) {
        /** Interpolates one of the lists linearly. Beyond the table, its first or last value holds. */
        double at(double speed, List<Double> values) {
            int above = 0;
            while (above < wind.size() && wind.get(above) <= speed) {
                above++;
            }
            if (above == 0 || above == wind.size()) {
                return values.get(Math.max(0, above - 1));
            }
            double share = (speed - wind.get(above - 1)) / (wind.get(above) - wind.get(above - 1));
            return values.get(above - 1) + share * (values.get(above) - values.get(above - 1));
        }
    }

    /**
     * One overridden input.
     *
     * @param file {@code fst}, {@code turbsim}, the label that names a file in the deck, or a file's name
     * @param label the input's label in that file
     * @param values one for all strata, or one for each
     * @param place where the campaign gives it
     */
    public record Edit(String file, String label, List<String> values, String place) {
        /** Describes an edit of a label that each run sets itself, from what {@code owner} names. */
        public InputException conflictWith(String owner) {
            return new InputException(
                    place, "asis sets " + label + " for each run", "remove it here; it follows from " + owner);
        }
    }

    @Override
    public Simulator open(ChannelChoice choice) {
        return OpenFastSimulator.read(this, choice);
    }

    @Override
    public Simulator openFrom(Map<String, Input> inputs) {
        return OpenFastSimulator.of(this, inputs);
    }
}
