package org.asis.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.asis.allocate.Plan;
import org.asis.campaign.Iteration;
import org.asis.input.InputException;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.RunResult;

/** A campaign's plans and runs. Whatever a method adds is on disk when it returns. Not thread-safe. */
public final class CampaignStore implements AutoCloseable {
    /** The store's name in an output folder. */
    public static final String FILE_NAME = "campaign.db";

    private interface Access<T> {
        T run() throws SQLException;
    }

    private record PlanRow(double expected, int runs) {}

    private final Path file;
    private final Connection connection;
    private final Sql sql;
    private final RunTables runs;
    private final DetailTables details;

    private CampaignStore(Path file, Connection connection) throws SQLException {
        this.file = file;
        this.connection = connection;
        this.sql = new Sql(connection);
        sql.execute("PRAGMA busy_timeout = 60000");
        int format = Schema.formatOf(sql, file);
        sql.execute("PRAGMA journal_mode = WAL");
        sql.execute("PRAGMA synchronous = FULL");
        if (format < Schema.FORMAT) {
            sql.transaction(() -> Schema.upgrade(sql, format));
        }
        this.runs = new RunTables(sql);
        this.details = new DetailTables(sql);
    }

    /** Opens a folder's store, and brings an older one to the newest format. A new one is empty until {@link #start}. */
    public static CampaignStore open(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        try {
            // As a URI, so that a '?' in the path is not read as the start of options.
            Connection connection =
                    DriverManager.getConnection("jdbc:sqlite:" + file.toUri().toASCIIString());
            try {
                return new CampaignStore(file, connection);
            } catch (SQLException | InputException e) {
                connection.close();
                throw e;
            }
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }

    /** Begins a campaign in place of whatever the store holds, with the columns that are known in advance. */
    public void start(Map<String, String> identity, List<PeakColumn> columns) {
        write(() -> {
            Schema.clear(sql);
            runs.reload();
            sql.execute("INSERT INTO campaign VALUES (?)", UUID.randomUUID().toString());
            for (Map.Entry<String, String> entry : identity.entrySet()) {
                sql.execute("INSERT INTO identity VALUES (?, ?)", entry.getKey(), entry.getValue());
            }
            for (PeakColumn column : columns) {
                runs.idOf(column);
            }
        });
    }

    /** What tells this campaign from every other, even one with the same settings. */
    public String campaignId() {
        return read(() ->
                sql.query("SELECT id FROM campaign", row -> row.getString(1)).get(0));
    }

    /** The identity that the stored runs were made under. */
    public Map<String, String> identity() {
        return read(() -> sql.query(
                        "SELECT key, value FROM identity", row -> Map.entry(row.getString(1), row.getString(2))))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Records the settings that plans are made under from now on, unless they are the last ones recorded. */
    public void noteSettings(String json) {
        write(() -> sql.execute("""
                INSERT INTO settings (first_iteration, json) SELECT (SELECT count(*) FROM iterations), ?1
                WHERE ?1 IS NOT (SELECT json FROM settings ORDER BY id DESC LIMIT 1)""", json));
    }

    public void addIteration(Iteration iteration) {
        write(() -> {
            sql.execute(
                    "INSERT INTO iterations VALUES (?, ?, ?, ?)",
                    iteration.number(),
                    iteration.basedOn(),
                    iteration.budget(),
                    iteration.allocation());
            Plan plan = iteration.plan();
            for (int b = 0; b < plan.strata(); b++) {
                sql.execute(
                        "INSERT INTO plans VALUES (?, ?, ?, ?)",
                        iteration.number(),
                        b,
                        plan.expectedIn(b),
                        plan.runsIn(b));
            }
        });
    }

    /** Every planned iteration, in order. */
    public List<Iteration> iterations() {
        return read(() -> sql.query(
                "SELECT number, based_on, budget, allocation FROM iterations ORDER BY number",
                row -> new Iteration(
                        row.getInt(1), row.getInt(2), row.getInt(3), row.getString(4), plan(row.getInt(1)))));
    }

    private Plan plan(int iteration) throws SQLException {
        List<PlanRow> rows = sql.query(
                "SELECT expected, runs FROM plans WHERE iteration = ? ORDER BY stratum",
                row -> new PlanRow(row.getDouble(1), row.getInt(2)),
                iteration);
        return Plan.of(
                rows.stream().mapToDouble(PlanRow::expected).toArray(),
                rows.stream().mapToInt(PlanRow::runs).toArray());
    }

    /** Adds runs in one commit. A run that is stored already stays as it is. */
    public void addRuns(List<RunResult> results) {
        write(() -> {
            for (RunResult result : results) {
                if (runs.add(result) && result.detail() != null) {
                    details.add(result.id(), result.detail());
                }
            }
        });
    }

    /** Removes the failed runs, so that they are made again. */
    public void forgetFailedRuns() {
        write(() -> {
            for (String table : List.of("peaks", "details", "moments")) {
                sql.execute("DELETE FROM " + table + " WHERE run IN (SELECT id FROM runs WHERE failed)");
            }
            sql.execute("DELETE FROM runs WHERE failed");
        });
    }

    /** The id of the first stored run that did not fail, or 0. */
    public int firstSoundRun() {
        return read(() -> sql.queryInt("SELECT min(id) FROM runs WHERE NOT failed"));
    }

    public int failedRuns() {
        return read(() -> sql.queryInt("SELECT count(*) FROM runs WHERE failed"));
    }

    /** Every column that any run has. */
    public List<PeakColumn> columns() {
        return runs.columns();
    }

    /** The stored column of the same name. */
    public Optional<PeakColumn> column(PeakColumn like) {
        return runs.stored(like);
    }

    /** The runs that did not fail, and yet have no peaks in a column. */
    public List<Integer> runsLacking(PeakColumn column) {
        return read(() -> runs.lacking(column));
    }

    /** Every channel that the instant of any peak gives. */
    public List<String> momentChannels() {
        return read(details::channels);
    }

    /** One run with the given columns, if it is stored. */
    public Optional<RunResult> peaksOf(int id, List<PeakColumn> columns) {
        return read(() -> runs.read(id, id, columns)).stream().findFirst();
    }

    /** Likewise with its detail, which is far larger. */
    public Optional<RunResult> run(int id, List<PeakColumn> columns) {
        return peaksOf(id, columns)
                .map(run -> new RunResult(
                        id,
                        run.failed(),
                        run.wind(),
                        run.seed(),
                        run.peaks(),
                        read(() -> details.read(id)).orElse(null)));
    }

    public BitSet finishedRunIds() {
        BitSet ids = new BitSet();
        read(() -> sql.query("SELECT id FROM runs", row -> row.getInt(1))).forEach(ids::set);
        return ids;
    }

    /** The finished runs with ids from {@code firstId} to {@code lastId}, with the given columns in that order. */
    public List<RunResult> runs(int firstId, int lastId, List<PeakColumn> columns) {
        return read(() -> {
            List<RunResult> found = runs.read(firstId, lastId, columns);
            if (found.size() != lastId - firstId + 1) {
                throw new SQLException("runs " + firstId + " to " + lastId + " are not all there");
            }
            return found;
        });
    }

    private <T> T read(Access<T> access) {
        try {
            return access.run();
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }

    private void write(Sql.Work work) {
        try {
            sql.transaction(work);
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new StoreException(file, e);
        }
    }
}
