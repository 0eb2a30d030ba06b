package org.brinecast.results.internal.format;

import java.util.List;
import java.util.Map;

/**
 * Where a result came from: what is needed to repeat the run, and to judge it.
 *
 * @param resolvedScenario the scenario's text, with every override applied
 * @param inputChecksums SHA-256 in hexadecimal, by file name
 * @param notes sentences that every output must show, such as that the weather is synthetic
 */
public record Provenance(
        String scenarioName,
        String resolvedScenario,
        Map<String, String> inputChecksums,
        String programVersion,
        List<String> notes) {}
