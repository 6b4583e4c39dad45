package org.asis.control;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.input.Sha256;
import org.asis.report.content.Provenance;
import org.asis.simulator.program.ProgramSimulator;

/** Gathers what a report says of its inputs and software. */
public final class Provenances {
    private Provenances() {}

    /** For a result that this process has just made. */
    public static Provenance of(CampaignFile file, Setup setup) {
        return of(file, setup, setup.identity(), List.of());
    }

    /** For runs that were made under an identity, and by each of some sets of programs. */
    static Provenance of(
            CampaignFile file, Setup setup, Map<String, String> identity, List<Map<String, String>> software) {
        Map<String, String> inputs = new TreeMap<>(identity);
        inputs.keySet().removeAll(List.of("seed", "bins", "run.duration", "run.transient"));
        file.climateTables().forEach((key, table) -> inputs.put(key, "a file with SHA-256 " + Sha256.of(table)));
        Map<String, String> all = new LinkedHashMap<>(inputs);
        if (setup.simulator() instanceof ProgramSimulator programs) {
            new TreeMap<>(programs.inputs())
                    .forEach((name, input) -> all.put(
                            "file " + name,
                            "SHA-256 " + new Sha256().append(input.bytes()).hex()));
        }
        return new Provenance(
                String.valueOf(file.path().getFileName()), file.settingsAsYaml(), versions(software), all);
    }

    private static Map<String, String> versions(List<Map<String, String>> software) {
        Map<String, Set<String>> used = new LinkedHashMap<>();
        software.forEach(set -> set.forEach((name, version) ->
                used.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(version)));
        Map<String, String> versions = new LinkedHashMap<>();
        used.forEach((name, each) -> versions.put(name, String.join("; then ", each)));
        Software.own().forEach((name, version) -> {
            if (!version.equals(versions.get(name))) {
                versions.put(versions.containsKey(name) ? name + ", for this report" : name, version);
            }
        });
        versions.put("Report written on", LocalDate.now(ZoneId.systemDefault()).toString());
        return versions;
    }
}
