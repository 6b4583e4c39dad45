package org.asis.store;

import java.nio.file.Path;
import java.sql.SQLException;

/** The store could not be read or written. What was committed before is safe. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(Path file, SQLException cause) {
        super(
                file + ": " + cause.getMessage()
                        + ". Runs that were stored are kept: mend the cause (such as a full disk), then run the same command again.",
                cause);
    }
}
