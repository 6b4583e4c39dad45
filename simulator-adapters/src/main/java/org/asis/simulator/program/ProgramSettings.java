package org.asis.simulator.program;

import java.util.List;
import org.asis.extract.Wanted;
import org.asis.extract.Window;

/**
 * What every simulator that starts programs needs.
 *
 * @param window the lengths of a run
 * @param channels the campaign's channels, each name once
 * @param scratch the folder for runs in progress, or empty for the worker's temporary folder
 * @param keep how many of each channel's largest runs keep their files
 */
public record ProgramSettings(Window window, List<Wanted> channels, String scratch, int keep) {}
