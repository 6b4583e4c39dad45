package org.asis.campaign.strata;

import java.util.List;
import java.util.Map;

/** A condition that runs are made at, and whose range is cut into classes. */
public interface Axis {
    /** The name of its section of the campaign file, of its column in CSV files, and of its value in a run's conditions. */
    String name();

    String unit();

    /** Its classes in rising order, given a class of each axis before it, by name. */
    List<AxisClass> classesGiven(Map<String, AxisClass> before);
}
