package org.asis.simulator;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The pause that makes an instant simulator take time, for rehearsing a campaign. */
public final class Delay {
    private Delay() {}

    /** Pauses for {@code seconds}, or, given a longest pause, for a time up to that which follows from the seed. */
    public static void sleep(double seconds, @Nullable Double longest, RunRequest run) throws InterruptedException {
        double share = (double) (Keys.derive(run.seed(), Keys.Use.DELAY, 0) >>> 11) * 0x1p-53;
        double pause = longest == null ? seconds : seconds + share * (longest - seconds);
        if (pause > 0) {
            TimeUnit.NANOSECONDS.sleep(Math.round(pause * 1e9));
        }
    }
}
