package org.asis.control;

import org.asis.report.CampaignStatus;

/** Where a controller shows how far it is. Faults go to its log instead, since a user may turn this off. */
public interface Display {
    /** Takes a line of progress, from any thread. */
    void progress(String line);

    /** Whether there is a bar, which takes the place of a line at each checkpoint. */
    boolean hasBar();

    void showInBar(CampaignStatus status);
}
