package org.asis.input;

import java.util.Locale;

/** The sizes beyond which input is refused. docs/reference/formats.md lists them. */
public enum Limit {
    FILE_BYTES(4L << 30, "bytes in a file, unpacked", "split the file, or leave out what is not needed"),
    WORKBOOK_BYTES(128L << 20, "bytes in a workbook, unpacked", "save its table as CSV"),
    LINE_CHARS(1 << 20, "characters in a line", "check that this is the right file, and that its lines end"),
    COLUMNS(20_000, "columns", "leave out the channels that are not needed"),
    TABLE_ROWS(50_000_000, "rows in a table", "give one row per run in place of one per block, or use fewer runs"),
    TIME_STEPS(20_000_000, "time steps in a file", "split the record, or write it with a longer time step"),
    BLOCKS(10_000, "blocks in a run", "choose longer blocks"),
    FILES(1_000_000, "files in a folder", "name a folder that holds only the outputs"),
    INPUT_BYTES(
            512L << 20,
            "bytes of input files for a run",
            "leave the largest out, and let the program read it where it is");

    private final long most;
    private final String what;
    private final String fix;

    Limit(long most, String what, String fix) {
        this.most = most;
        this.what = what;
        this.fix = fix;
    }

    public long most() {
        return most;
    }

    /** Refuses a count above the limit. {@code place} is where it was found. */
    public void require(Object place, long count) {
        if (count > most) {
            throw new InputException(
                    place.toString(), String.format(Locale.ROOT, "this is over the limit of %,d %s", most, what), fix);
        }
    }
}
