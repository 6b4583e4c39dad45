package org.asis.simulator.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.RunField;
import org.asis.simulator.ChannelChoice;
import org.asis.simulator.Input;
import org.asis.simulator.PeaksDatabase;

/**
 * The runs that a controller has read, as its workers get them. They need neither the table nor the outputs.
 *
 * @param inputs a list of the columns, and the numbers of each field and column
 */
record SentSource(Map<String, Input> inputs) implements Source {
    private static final String LAYOUT = "layout";

    static Map<String, Input> pack(PeaksDatabase database) {
        Map<String, Input> inputs = new TreeMap<>();
        List<List<String>> layout = new ArrayList<>(List.of(List.of(Integer.toString(database.blocksPerRun()))));
        database.fields().forEach((field, values) -> inputs.put(field.heading(), Input.of(values)));
        for (int index = 0; index < database.columns().size(); index++) {
            PeakColumn column = database.columns().get(index);
            layout.add(List.of(column.channel(), Boolean.toString(column.minima()), column.unit()));
            inputs.put(nameOf(index), Input.of(database.peaksOf(index)));
        }
        inputs.put(LAYOUT, Input.ofRows(layout));
        return inputs;
    }

    @Override
    public PeaksDatabase read(ChannelChoice choice) {
        List<List<String>> layout = get(LAYOUT).rows();
        Map<RunField, double[]> fields = new EnumMap<>(RunField.class);
        Arrays.stream(RunField.values())
                .filter(field -> inputs.containsKey(field.heading()))
                .forEach(field -> fields.put(field, get(field.heading()).numbers()));
        Map<PeakColumn, double[]> peaks = new LinkedHashMap<>();
        for (List<String> row : layout.subList(1, layout.size())) {
            peaks.put(
                    new PeakColumn(row.get(0), Boolean.parseBoolean(row.get(1)), row.get(2)),
                    get(nameOf(peaks.size())).numbers());
        }
        List<String> names =
                peaks.keySet().stream().map(PeakColumn::channel).distinct().toList();
        return new PeaksDatabase(
                fields, peaks, names, Integer.parseInt(layout.get(0).get(0)), List.of());
    }

    private Input get(String name) {
        return Objects.requireNonNull(inputs.get(name), name);
    }

    private static String nameOf(int column) {
        return "column-" + column;
    }

    /** The inputs' hashes stand for it. */
    @Override
    public Map<String, String> identity() {
        return Map.of();
    }
}
