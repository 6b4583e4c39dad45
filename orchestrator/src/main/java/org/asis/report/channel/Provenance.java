package org.asis.report.channel;

import java.util.Map;

/**
 * What it takes to get a result again.
 *
 * @param fileName the campaign file's name
 * @param settings its text, with every override and tuning
 * @param versions the software, by what it did
 * @param inputs what decides the peaks, by campaign key or file name
 * @param hasRunFiles whether those include files that each run's folder gets
 */
public record Provenance(
        String fileName,
        String settings,
        Map<String, String> versions,
        Map<String, String> inputs,
        boolean hasRunFiles) {}
