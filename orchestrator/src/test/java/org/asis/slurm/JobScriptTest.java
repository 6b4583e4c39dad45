package org.asis.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.asis.campaign.SlurmSettings;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** By sbatch's manual (under --nodelist), a list of nodes has commas, and names a file if it has a slash. */
class JobScriptTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--mem=1G | n7 | --exclude=n7",
                "--exclude=gpu[1-4] | n7 | --exclude=gpu[1-4],n7",
                "--exclude=gpu[1-4] | | --exclude=gpu[1-4]",
                "--exclude=./nodes.txt | n7 | --exclude=./nodes.txt"
            })
    void aBadNodeIsAvoidedBesidesThoseThatTheUserExcludes(String option, @Nullable String node, String last) {
        SlurmSettings settings =
                new SlurmSettings("", "", 60, 1, 0, 1, List.of(), List.of(option), List.of(), 600, 10, false);
        assertThat(new JobScript(settings, Path.of("out")).optionsAvoiding(node == null ? Set.of() : Set.of(node)))
                .endsWith(last);
    }
}
