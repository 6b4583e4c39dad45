package org.asis.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.campaign.Iteration;
import org.asis.campaign.Tuning;
import org.asis.input.InputException;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.RunResult;
import org.asis.simulator.RunTiming;
import org.sqlite.SQLiteConfig;

/** A campaign's plans and runs. Whatever a method adds is on disk when it returns. Not thread-safe. */
public final class CampaignStore implements AutoCloseable {
    /** The store's name in an output folder. */
    public static final String FILE_NAME = "campaign.db";

    private static final int RUNS_PER_READ = 200;

    private interface Access<T> {
        T run() throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final Sql sql;
    private final RunTables runs;
    private final DetailTables details;
    private final PlanTables plans;
    private final TuningTables tunings;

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
        this.plans = new PlanTables(sql);
        this.tunings = new TuningTables(sql);
    }

    /** Whether a folder has a store. */
    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(FILE_NAME));
    }

    /** Refuses a folder that has none, which {@link #open} would give an empty one. {@code place} is where the user named it. */
    public static void requireIn(Path folder, String place, String fix) {
        if (!existsIn(folder)) {
            throw new InputException(place, "there is no campaign in this folder", fix);
        }
    }

    /** Opens a folder's store, and brings an older one to the newest format. A new one is empty until {@link #start}. */
    public static CampaignStore open(Path folder) {
        Path file = folder.resolve(FILE_NAME);
        try {
            SQLiteConfig config = new SQLiteConfig();
            config.setGetGeneratedKeys(false);
            // As a URI, so that a '?' in the path is not read as the start of options.
            // SQLite refuses a URI with a host, so the server of a Windows share becomes part of the path.
            String uri = file.toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
            Connection connection = DriverManager.getConnection("jdbc:sqlite:" + uri, config.toProperties());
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
            sql.update("INSERT INTO campaign VALUES (?)", UUID.randomUUID().toString());
            for (Map.Entry<String, String> entry : identity.entrySet()) {
                sql.update("INSERT INTO identity VALUES (?, ?)", entry.getKey(), entry.getValue());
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

    /** Records the tunings so far, and the settings that plans are made under from now on if they are new. */
    public void noteSettings(String json, List<Tuning> all) {
        write(() -> {
            tunings.noteSettings(json);
            tunings.write(all);
        });
    }

    /** The changes that the campaign was given while it ran, in order. */
    public List<Tuning> tunings() {
        return read(tunings::read);
    }

    /** Adds plans in one commit, with the tunings behind them if they come from another campaign. */
    public void addPlans(List<Iteration> iterations, List<Tuning> copied) {
        write(() -> {
            for (Iteration iteration : iterations) {
                plans.add(iteration);
            }
            tunings.write(copied);
        });
    }

    /** The settings that were recorded last, as JSON. */
    public String lastSettings() {
        return read(tunings::lastSettings);
    }

    /** Every planned iteration, in order. */
    public List<Iteration> iterations() {
        return read(plans::read);
    }

    /** The first iterations, as far as every run of them has finished. */
    public List<Iteration> wholeIterations() {
        int unbroken = finishedRunIds().nextClearBit(1) - 1;
        List<Iteration> whole = new ArrayList<>();
        for (Iteration iteration : iterations()) {
            unbroken -= iteration.plan().size();
            if (unbroken >= 0) {
                whole.add(iteration);
            }
        }
        return whole;
    }

    /** Adds runs in one commit. A run that is stored already stays as it is. */
    public void addRuns(List<RunResult> results, List<RunTiming> timings) {
        write(() -> {
            for (RunResult result : results) {
                if (runs.add(result) && result.detail() != null) {
                    details.add(result.id(), result.detail());
                }
            }
            for (RunTiming timing : timings) {
                sql.update(
                        "INSERT OR IGNORE INTO timings VALUES (?, ?, ?, ?, ?)",
                        timing.id(),
                        timing.stratum(),
                        timing.worker(),
                        timing.seconds(),
                        timing.arrived());
            }
        });
    }

    /** The timings of the last runs, at most so many, in the order of their ids. */
    public List<RunTiming> latestTimings(int count) {
        return read(() -> sql.query(
                "SELECT * FROM (SELECT run, stratum, worker, seconds, arrived FROM timings ORDER BY run DESC LIMIT ?) ORDER BY run",
                row -> new RunTiming(
                        row.getInt(1), row.getInt(2), row.getString(3), row.getDouble(4), row.getDouble(5)),
                count));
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

    /** The ids of the failed runs, in order. */
    public List<Integer> failedRuns() {
        return read(() -> sql.query("SELECT id FROM runs WHERE failed ORDER BY id", row -> row.getInt(1)));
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

    /** Likewise the first so many runs, which are read a few at a time as they are asked for. */
    public Iterator<RunResult> firstRuns(int count, List<PeakColumn> columns) {
        return IntStream.iterate(1, first -> first <= count, first -> first + RUNS_PER_READ)
                .boxed()
                .flatMap(first -> runs(first, Math.min(count, first + RUNS_PER_READ - 1), columns).stream())
                .iterator();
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
