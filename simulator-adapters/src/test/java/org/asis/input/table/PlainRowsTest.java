package org.asis.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.asis.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected rows and faults are those of FastCSV alone, which {@link Table#find} reads with. */
class PlainRowsTest {
    private static final List<String> CELLS = List.of(
            "0|7|007|-0|-0.0|12.5|-12.5|12.|.5|-|--1|+3|1.2.3|1e3|1.5E+04|123456789012345|1234567890123456|0.1234567890123456789|| 4 |\t|ok|a b|#N/A"
                    .split("\\|"));
    private static final List<String> ODD_LINES = List.of(
            "",
            " ",
            ",,",
            "1,2",
            "1,2,3,",
            "1,2,3,4",
            "# a note",
            "#N/A,1,2",
            "1,\"2\",3",
            "1,\"two\nlines\",3",
            "1,\"2\"x,3",
            "1,2\",3",
            "1,\"open,3",
            "1,\u00a02,\u22123",
            "1,2," + "x".repeat(PlainBlock.BYTES));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anOddLineReadsAsWithoutTheQuickReaderWhereverItStands(String lineEnd) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (String odd : ODD_LINES) {
            for (int above : new int[] {0, 1, 5000}) {
                String text = "title\nwind,a,b\n" + rows(above, random) + odd + "\n" + rows(random.nextInt(3), random);
                String cut = random.nextBoolean() ? text : text.substring(0, text.length() - 1);
                String saved =
                        random.nextBoolean() ? cut : cut.replace(',', ';').replace('.', ',');
                assertReadAlike(Files.writeString(folder.resolve("t.csv"), saved.replace("\n", lineEnd)));
            }
        }
    }

    @Test
    void aTableMayEndJustWhereABlockDoes() throws IOException {
        for (int length = PlainBlock.BYTES - 2; length <= PlainBlock.BYTES + 2; length++) {
            String text = "1,2\r\n".repeat(PlainBlock.BYTES).substring(0, length);
            assertReadAlike(Files.writeString(folder.resolve("t.csv"), "wind,a\n" + text));
        }
    }

    @Test
    void aLongTableKeepsItsOrderAndAFaultInItsPackingComesLast() throws IOException {
        Path plain = Files.writeString(folder.resolve("t.csv"), "wind,a,b\n" + rows(60_000, new SplittableRandom(2)));
        Path packed = folder.resolve("t.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(plain, out);
        }
        assertThat(assertReadAlike(packed)).hasSize(60_000);

        byte[] whole = Files.readAllBytes(packed);
        Files.write(packed, Arrays.copyOf(whole, whole.length - 100));
        assertThat(read(Table.open(packed, "wind")))
                .hasSizeGreaterThan(50_000)
                .last()
                .asString()
                .contains("cannot be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n"})
    void guessesTheNumberOfRows(String end) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "title\nwind,\u010a" + "\n12.5,3".repeat(30_000) + end);
        try (Table table = Table.open(file, "wind")) {
            assertThat(table.likelyRows()).isEqualTo(30_000);
        }
    }

    private static String rows(int count, SplittableRandom random) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < count; row++) {
            rows.append(random.nextInt(1_000_000)).append(".25,");
            rows.append(CELLS.get(random.nextInt(CELLS.size()))).append(',');
            rows.append(CELLS.get(random.nextInt(CELLS.size()))).append('\n');
        }
        return rows.toString();
    }

    private static List<String> assertReadAlike(Path file) {
        List<String> expected = read(
                Table.find(file, header -> header.get(0).name().equals("wind")).orElseThrow());
        assertThat(read(Table.open(file, "wind"))).isEqualTo(expected);
        return expected;
    }

    /** All that the table tells of each row, and then its fault. */
    private static List<String> read(Table table) {
        List<String> rows = new ArrayList<>();
        try (table) {
            while (table.next()) {
                List<Object> row = new ArrayList<>(List.of(table.line()));
                for (int i = 0; i < table.headings().size(); i++) {
                    row.addAll(List.of(table.text(i), table.isEmpty(i), table.numberOrNaN(i), table.key(i)));
                }
                rows.add(row.toString());
            }
        } catch (InputException fault) {
            rows.add(fault.getMessage());
        }
        return rows;
    }
}
