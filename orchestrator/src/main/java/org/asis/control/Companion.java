package org.asis.control;

import java.io.Closeable;
import java.io.IOException;

/** Something that runs beside a controller, while that holds its output folder. */
public interface Companion {
    /** Is called once the campaign is known to go on. What it returns is closed before the folder is given up. */
    Closeable start() throws IOException;
}
