package org.asis.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asis.simulator.PeakColumn;
import org.asis.simulator.Peaks;
import org.asis.simulator.RunResult;
import org.jspecify.annotations.Nullable;

/** The finished runs and their peaks. */
final class RunTables {
    private final Sql sql;
    private final Map<PeakColumn, Integer> columnIds = new LinkedHashMap<>();

    RunTables(Sql sql) throws SQLException {
        this.sql = sql;
        sql.query(
                        "SELECT channel, minima, unit, id FROM columns",
                        row -> Map.entry(
                                new PeakColumn(row.getString(1), row.getBoolean(2), row.getString(3)), row.getInt(4)))
                .forEach(entry -> columnIds.put(entry.getKey(), entry.getValue()));
    }

    static void addColumns(Sql sql, List<PeakColumn> columns) throws SQLException {
        for (PeakColumn column : columns) {
            sql.execute(
                    "INSERT INTO columns (channel, minima, unit) VALUES (?, ?, ?)",
                    column.channel(),
                    column.minima(),
                    column.unit());
        }
    }

    void add(RunResult run) throws SQLException {
        sql.execute("INSERT OR IGNORE INTO runs VALUES (?, ?, ?, ?)", run.id(), run.failed(), run.wind(), run.seed());
        for (Peaks peaks : run.peaks()) {
            ByteBuffer blob =
                    ByteBuffer.allocate(Double.BYTES * peaks.values().length).order(ByteOrder.LITTLE_ENDIAN);
            blob.asDoubleBuffer().put(peaks.values());
            sql.execute("INSERT OR IGNORE INTO peaks VALUES (?, ?, ?)", run.id(), idOf(peaks.column()), blob.array());
        }
    }

    List<RunResult> read(int firstId, int lastId, List<PeakColumn> columns) throws SQLException {
        List<RunResult> runs = sql.query(
                "SELECT id, failed, wind, seed FROM runs WHERE id BETWEEN ? AND ? ORDER BY id",
                row -> new RunResult(
                        row.getInt(1), row.getBoolean(2), row.getDouble(3), row.getLong(4), new ArrayList<>()),
                firstId,
                lastId);
        for (PeakColumn column : columns) {
            List<Peaks> peaks = sql.query(
                    "SELECT blocks FROM peaks WHERE run BETWEEN ? AND ? AND column_id = ? ORDER BY run",
                    row -> new Peaks(column, doubles(row.getBytes(1))),
                    firstId,
                    lastId,
                    idOf(column));
            if (runs.size() != lastId - firstId + 1 || peaks.size() != runs.size()) {
                throw new SQLException("peaks of runs " + firstId + " to " + lastId + " are missing");
            }
            for (int i = 0; i < runs.size(); i++) {
                runs.get(i).peaks().add(peaks.get(i));
            }
        }
        return runs;
    }

    private int idOf(PeakColumn column) throws SQLException {
        Integer id = columnIds.get(column);
        if (id == null) {
            throw new SQLException("the store has no column " + column.heading().name());
        }
        return id;
    }

    private static double[] doubles(byte @Nullable [] blob) {
        if (blob == null) {
            return new double[0];
        }
        double[] values = new double[blob.length / Double.BYTES];
        ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(values);
        return values;
    }
}
