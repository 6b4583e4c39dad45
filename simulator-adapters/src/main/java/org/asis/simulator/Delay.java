package org.asis.simulator;

import java.util.concurrent.TimeUnit;

/** The pause that makes an instant simulator take time, for rehearsing a campaign. */
public final class Delay {
    private Delay() {}

    public static void sleep(double seconds) throws InterruptedException {
        if (seconds > 0) {
            TimeUnit.NANOSECONDS.sleep(Math.round(seconds * 1e9));
        }
    }
}
