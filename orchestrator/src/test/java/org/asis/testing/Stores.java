package org.asis.testing;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** Reaches into a folder's store with SQL, and no code of asis. */
public final class Stores {
    private Stores() {}

    public static void execute(Path folder, String... statements) throws SQLException {
        try (Connection connection = open(folder);
                Statement statement = connection.createStatement()) {
            for (String each : statements) {
                statement.execute(each);
            }
        }
    }

    /** The first column of a query's rows. */
    public static List<String> column(Path folder, String query) throws SQLException {
        try (Connection connection = open(folder);
                ResultSet rows = connection.createStatement().executeQuery(query)) {
            List<String> cells = new ArrayList<>();
            while (rows.next()) {
                cells.add(rows.getString(1));
            }
            return cells;
        }
    }

    private static Connection open(Path folder) throws SQLException {
        return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("campaign.db"));
    }
}
