package org.asis.simulator.openfast;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asis.peaks.ChannelNames;

/** Has a run write the campaign's channels, and little that asis does not read. */
final class Outputs {
    /** The outputs that can be added to a module's list, by the names that OpenFAST gives them. A leading minus negates one. */
    private static final Pattern OF_STRUCTURE = Pattern.compile(
            "(?i)Root[FM][xyz][bc][123]|(OoP|IP|Twst)Defl[123]|TipD[xyz][bc][123]|Tip2Twr[123]|TwrClrnc[123]|TwrBs[FM][xyz]t|YawBr[FM][xyz][np]"
                    + "|TTDsp(FA|SS|Ax)|Ptfm(Surge|Sway|Heave|Roll|Pitch|Yaw)|BldPitch[123]|RotSpeed|RotThrust|RotTorq|LSS(Gag|Tip)M[yz][as]|NacYaw");

    private static final Pattern OF_BEAM = Pattern.compile("(?i)B[123](Root[FM][xyz]r|Tip[TR]D[xyz]r)");
    private static final Pattern OF_SUBSTRUCTURE = Pattern.compile("(?i)-?(React|Intf)[FM][XYZ]ss");
    private static final Pattern OF_MOORING = Pattern.compile("(?i)(Fair|Anch)Ten\\d{1,3}");

    /** The name of an output that is written for every node of a blade, such as AB1N012Alpha. */
    private static final Pattern NODAL = Pattern.compile("(?i)-?A?B\\dN\\d{3}.*");

    private static final List<String> SUMMARIES = List.of("Echo", "SumPrint", "HDSum", "SeaStSum", "SDSum", "SSSum");

    private final Modules modules;
    private final Edits edits;

    Outputs(Modules modules, Edits edits) {
        this.modules = modules;
        this.edits = edits;
    }

    /** Adds each of these outputs that belongs to a module of the deck, and that the module's list lacks. */
    void add(List<String> names) {
        for (String name : names) {
            Matcher beam = OF_BEAM.matcher(name);
            if (OF_STRUCTURE.matcher(name).matches()) {
                modules.structure().forEach(input -> OutList.add(input, name, true));
            } else if (beam.matches()) {
                modules.beams().forEach(input -> OutList.add(input, beam.group(1), true));
            } else if (OF_SUBSTRUCTURE.matcher(name).matches()) {
                modules.subDyn().forEach(input -> OutList.add(input, name, true));
            } else if (OF_MOORING.matcher(name).matches()) {
                modules.moorDyn().forEach(input -> OutList.add(input, name, false));
            }
        }
    }

    /** Switches off summaries, echoes, ROSCO's logs, and the outputs at every node unless one is wanted. Overrides stay. */
    void trim(List<String> wanted) {
        boolean nodal = wanted.stream().anyMatch(NODAL.asMatchPredicate());
        modules.deck().texts().forEach((name, text) -> {
            BiConsumer<String, String> set = (label, value) -> {
                if (!name.equals(Deck.TURBSIM_INPUT) && text.has(label) && !edits.sets(name, label)) {
                    modules.inputs().apply(name).set(label, value);
                }
            };
            SUMMARIES.stream()
                    .filter(label -> text.has(label) && InputLine.isLogical(text.get(label)) && text.isOn(label))
                    .forEach(label -> set.accept(label, "False"));
            if (text.has("PC_ControlMode")) {
                set.accept("LoggingLevel", "0");
            }
            if (!nodal) {
                // BeamDyn has no count of blades, and writes nothing for an empty list.
                set.accept("BldNd_BladesOut", "0");
                if (text.has("BldNd_BlOutNd") && !text.has("BldNd_BladesOut") && !edits.sets(name, "BldNd_BlOutNd")) {
                    OutList.emptyNodal(modules.inputs().apply(name));
                }
            }
        });
    }

    /** Whether two outputs of a run would be merged by a format that cuts their names. */
    boolean hasNamesThatMerge() {
        List<InputText> inputs =
                modules.deck().texts().keySet().stream().map(modules.inputs()).toList();
        List<String> names = inputs.stream()
                .flatMap(input -> OutList.names(input).stream())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        return inputs.stream().anyMatch(OutList::hasNodal)
                || names.stream()
                                .map(name -> name.substring(0, Math.min(name.length(), ChannelNames.CUT)))
                                .distinct()
                                .count()
                        < names.size();
    }
}
