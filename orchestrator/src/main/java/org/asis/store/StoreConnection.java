package org.asis.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.asis.input.InputException;
import org.sqlite.SQLiteConfig;

/** A connection to a store, which may be used for as long as a guard does not throw {@link InputException}. */
final class StoreConnection {
    /** The guard is asked this often, which is far within the silence after which a node may take over. */
    private static final long GUARD_NANOS = 1_000_000_000;

    /** Closing one of these would fold its log into a store that is now another node's. So they are kept until the process ends. */
    private static final Collection<Connection> ABANDONED = new ConcurrentLinkedQueue<>();

    final Connection jdbc;
    private final Runnable guard;
    private long guarded = System.nanoTime();

    StoreConnection(Path file, Runnable guard) throws SQLException {
        guard.run();
        this.guard = guard;
        SQLiteConfig config = new SQLiteConfig();
        config.setGetGeneratedKeys(false);
        // As a URI, so that a '?' in the path is not read as the start of options.
        // SQLite refuses a URI with a host, so the server of a Windows share becomes part of the path.
        String uri = file.toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
        this.jdbc = DriverManager.getConnection("jdbc:sqlite:" + uri, config.toProperties());
    }

    void askGuard() {
        if (System.nanoTime() - guarded > GUARD_NANOS) {
            guard.run();
            guarded = System.nanoTime();
        }
    }

    void close() throws SQLException {
        try {
            guard.run();
            jdbc.close();
        } catch (InputException anotherNodes) {
            ABANDONED.add(jdbc);
        }
    }
}
