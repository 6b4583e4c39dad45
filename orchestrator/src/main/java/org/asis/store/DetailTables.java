package org.asis.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.asis.peaks.RunDetail;

/**
 * Why runs failed, and the instants of their peaks.
 *
 * @param sql the store's connection
 */
record DetailTables(Sql sql) {
    private record Head(String reason, List<String> channels) {}

    void add(int run, RunDetail detail) throws SQLException {
        sql.update("INSERT INTO details VALUES (?, ?, ?)", run, detail.reason(), String.join("\n", detail.channels()));
        int number = 0;
        for (RunDetail.Moment moment : detail.moments()) {
            sql.update(
                    "INSERT INTO moments VALUES (?, ?, ?, ?, ?, ?)",
                    run,
                    number++,
                    moment.channel(),
                    moment.minimum(),
                    moment.time(),
                    Blobs.of(moment.values()));
        }
    }

    Optional<RunDetail> read(int run) throws SQLException {
        List<Head> heads = sql.query(
                "SELECT reason, channels FROM details WHERE run = ?",
                row -> new Head(row.getString(1), row.getString(2).lines().toList()),
                run);
        if (heads.isEmpty()) {
            return Optional.empty();
        }
        List<RunDetail.Moment> moments = sql.query(
                "SELECT channel, minimum, time, loads FROM moments WHERE run = ? ORDER BY number",
                row -> new RunDetail.Moment(
                        row.getString(1), row.getBoolean(2), row.getDouble(3), Blobs.doubles(row.getBytes(4))),
                run);
        return Optional.of(new RunDetail(heads.get(0).reason(), heads.get(0).channels(), moments));
    }

    /** Every channel that any instant gives, in the order in which the runs first have them. */
    List<String> channels() throws SQLException {
        return sql
                .query("SELECT channels FROM details GROUP BY channels ORDER BY min(run)", row -> row.getString(1))
                .stream()
                .flatMap(String::lines)
                .distinct()
                .toList();
    }
}
