package org.asis.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.allocate.Plan;
import org.asis.campaign.Iteration;

/**
 * The planned iterations.
 *
 * @param sql the store's connection
 */
record PlanTables(Sql sql) {
    private record PlanRow(double expected, int runs, int extra) {}

    void add(Iteration iteration) throws SQLException {
        int number = iteration.number();
        sql.update(
                "INSERT INTO iterations VALUES (?, ?, ?, ?)",
                number,
                iteration.basedOn(),
                iteration.budget(),
                iteration.allocation());
        Plan plan = iteration.plan();
        for (int b = 0; b < plan.strata(); b++) {
            sql.update("INSERT INTO plans VALUES (?, ?, ?, ?)", number, b, plan.expectedIn(b), plan.runsIn(b));
        }
        for (Map.Entry<Integer, Integer> extra : iteration.extra().entrySet()) {
            sql.update("INSERT INTO extras VALUES (?, ?, ?)", number, extra.getKey(), extra.getValue());
        }
    }

    List<Iteration> read() throws SQLException {
        return sql.query(
                "SELECT number, based_on, budget, allocation FROM iterations ORDER BY number", this::iteration);
    }

    private Iteration iteration(ResultSet head) throws SQLException {
        List<PlanRow> rows = sql.query(
                "SELECT expected, plans.runs, extras.runs FROM plans LEFT JOIN extras USING (iteration, stratum) WHERE iteration = ? ORDER BY stratum",
                row -> new PlanRow(row.getDouble(1), row.getInt(2), row.getInt(3)),
                head.getInt(1));
        Plan plan = Plan.of(
                rows.stream().mapToDouble(PlanRow::expected).toArray(),
                rows.stream().mapToInt(PlanRow::runs).toArray());
        Map<Integer, Integer> extra = IntStream.range(0, rows.size())
                .filter(b -> rows.get(b).extra() > 0)
                .boxed()
                .collect(Collectors.toUnmodifiableMap(b -> b, b -> rows.get(b).extra()));
        return new Iteration(head.getInt(1), head.getInt(2), head.getInt(3), head.getString(4), plan, extra);
    }
}
