package org.asis.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.asis.campaign.Setup;
import org.asis.campaign.file.CampaignFile;
import org.asis.folder.Origin;
import org.asis.folder.Software;
import org.asis.input.Sha256;
import org.asis.report.channel.Provenance;

/** Gathers what a report says of its inputs and software. */
public final class Provenances {
    private Provenances() {}

    /** For a result that this process has just made, from its settings and some further files, each by its use. */
    public static Provenance of(CampaignFile file, Setup setup, Map<String, Path> further) {
        return of(
                file,
                setup.identity(),
                further,
                Origin.filesOf(setup.simulator()),
                List.of(Software.of(setup.simulator())));
    }

    /** For a folder's runs, which were made under an identity. */
    static Provenance ofFolder(
            Path folder, CampaignFile file, Setup setup, Map<String, String> identity, Map<String, Path> further) {
        Optional<Origin> origin = Origin.soundIn(folder);
        return of(
                file,
                identity,
                further,
                origin.map(Origin::files).orElseGet(() -> Origin.filesOf(setup.simulator())),
                Origin.softwareOf(origin));
    }

    private static Provenance of(
            CampaignFile file,
            Map<String, String> identity,
            Map<String, Path> further,
            Map<String, String> files,
            List<Map<String, String>> software) {
        Map<String, String> inputs = new LinkedHashMap<>(new TreeMap<>(identity));
        inputs.keySet().removeAll(List.of("seed", "bins", "run.duration", "run.transient"));
        file.climateHashes().forEach((key, hash) -> inputs.put(key, Sha256.tagged(hash)));
        further.forEach((use, path) -> inputs.put(use, Sha256.tagged(Sha256.of(path))));
        files.forEach((name, hash) -> inputs.put("file " + name, Sha256.tagged(hash)));
        return new Provenance(
                String.valueOf(file.path().getFileName()),
                file.settingsAsYaml(),
                versions(software),
                inputs,
                !files.isEmpty());
    }

    private static Map<String, String> versions(List<Map<String, String>> software) {
        Map<String, Set<String>> used = new LinkedHashMap<>();
        software.forEach(set -> set.forEach((name, version) ->
                used.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(version)));
        Map<String, String> versions = new LinkedHashMap<>();
        used.forEach((name, each) -> versions.put(name, String.join("; then ", each)));
        Software.own().forEach((name, version) -> {
            if (!version.equals(versions.get(name))) {
                versions.put(name + ", for this report", version);
            }
        });
        versions.put("Report written on", LocalDate.now(ZoneId.systemDefault()).toString());
        return versions;
    }
}
