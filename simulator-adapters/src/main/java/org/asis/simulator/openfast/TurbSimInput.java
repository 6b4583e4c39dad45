package org.asis.simulator.openfast;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.asis.simulator.RunRequest;

/** What a run changes in TurbSim's input, in any of its layouts. */
final class TurbSimInput {
    private static final List<String> UNUSED_OUTPUTS =
            List.of("WrBHHTP", "WrFHHTP", "WrADHH", "WrBLFF", "WrHAWCFF", "WrFMTFF");

    /** A field that is not periodic must reach a little beyond the last time step. */
    private static final double MARGIN_SECONDS = 1;

    private TurbSimInput() {}

    /** {@code analysis} is the least length of the record whose spectrum is sampled. */
    static void edit(InputText input, RunRequest request, double seconds, double analysis) {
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
        UNUSED_OUTPUTS.forEach(label -> input.setIfPresent(label, "False"));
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
