package org.asis.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asis.input.Decimals;
import org.asis.input.InputException;
import org.asis.input.Wording;
import org.asis.model.Stratum;
import org.asis.model.TurbulenceModel;
import org.asis.model.WindBin;
import org.asis.model.WindClimate;
import org.jspecify.annotations.Nullable;

/**
 * Where a campaign's strata lie: its wind bins, each whole or cut into classes of turbulence.
 *
 * @param bins the wind bins, in rising order
 * @param cells one per stratum, by rising wind and then by rising turbulence
 * @param turbulence the turbulence climate, if the bins are cut
 */
public record Grid(
        List<WindBin> bins, List<Cell> cells, @Nullable TurbulenceModel turbulence) {

    /** One stratum. {@code number} counts the classes of its bin from 1, and is 0 for a whole bin. */
    public record Cell(WindBin bin, int number, @Nullable TurbulenceClass turbulence) {
        /** The class of a cell that has one. */
        public TurbulenceClass turbulenceClass() {
            return Objects.requireNonNull(turbulence);
        }
    }

    /** A bin or one of its classes, as a user named it. {@code key} is the one way to spell that. */
    public record Pick(String key, List<Integer> strata) {
        /** As messages say it, after "at". */
        public String inWords() {
            return key.contains("/") ? key.replace("/", " m/s in class ") : key + " m/s";
        }

        /** Whole runs by stratum, as even as can be. The most turbulent classes get what is left over. */
        public Map<Integer, Integer> spread(int runs) {
            Map<Integer, Integer> shares = new TreeMap<>();
            for (int i = Math.max(0, strata.size() - runs); i < strata.size(); i++) {
                shares.put(strata.get(i), (runs + i) / strata.size());
            }
            return shares;
        }
    }

    /** A stratum for each bin. */
    public static Grid of(List<WindBin> bins) {
        return new Grid(bins, bins.stream().map(bin -> new Cell(bin, 0, null)).toList(), null);
    }

    /** A stratum for each class. {@code classes} has a list for each bin. */
    public static Grid of(List<WindBin> bins, List<List<TurbulenceClass>> classes, TurbulenceModel turbulence) {
        List<Cell> cells = new ArrayList<>();
        for (int bin = 0; bin < bins.size(); bin++) {
            for (int i = 0; i < classes.get(bin).size(); i++) {
                cells.add(new Cell(bins.get(bin), i + 1, classes.get(bin).get(i)));
            }
        }
        return new Grid(bins, List.copyOf(cells), turbulence);
    }

    public boolean hasTurbulence() {
        return turbulence != null;
    }

    /** The strata, with their probabilities under a wind. */
    public List<Stratum> strata(WindClimate wind) {
        return cells.stream().map(cell -> stratum(cell, wind)).toList();
    }

    private static Stratum stratum(Cell cell, WindClimate wind) {
        Stratum whole = cell.bin().toStratum(wind);
        TurbulenceClass part = cell.turbulence();
        return part == null
                ? whole
                : new Stratum(
                        whole.probability() * part.share(),
                        Map.of(Stratum.WIND, cell.bin().centre(), Stratum.TURBULENCE, part.value()));
    }

    /** The strata of a bin, by rising turbulence. */
    public List<Integer> strataOf(WindBin bin) {
        return IntStream.range(0, cells.size())
                .filter(stratum -> cells.get(stratum).bin().equals(bin))
                .boxed()
                .toList();
    }

    /** A stratum as messages name it, after "the". */
    public String nameOf(int stratum) {
        Cell cell = cells.get(stratum);
        return Campaign.describe(cell.bin()) + (cell.number() == 0 ? "" : "'s turbulence class " + cell.number());
    }

    /** Words for each of some strata. Classes can be hundreds, so of those only the first few are spelt out. */
    public String list(int[] strata, IntFunction<String> words) {
        List<String> all = Arrays.stream(strata).mapToObj(words).toList();
        return hasTurbulence() ? Wording.few(all) : String.join(", ", all);
    }

    /** What {@code WIND} or {@code WIND/CLASS} names, or throws {@link InputException} for that place. */
    public Pick pick(String text, String place) {
        String[] parts = hasTurbulence() ? text.split("/", 2) : new String[] {text};
        double speed = Decimals.parse(parts[0].strip());
        WindBin bin = bins.stream()
                .filter(each -> Math.abs(each.centre() - speed) < 1e-6)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        "there is no bin at '" + parts[0] + "' m/s",
                        "name one by its centre: "
                                + bins.stream()
                                        .map(each -> Decimals.format(each.centre()))
                                        .collect(Collectors.joining(", "))));
        String centre = Decimals.format(bin.centre());
        List<Integer> strata = strataOf(bin);
        if (parts.length == 1) {
            return new Pick(centre, strata);
        }
        int number = parts[1].strip().matches("\\d{1,6}") ? Integer.parseInt(parts[1].strip()) : 0;
        if (number < 1 || number > strata.size()) {
            throw new InputException(
                    place,
                    "the " + Campaign.describe(bin) + " has no turbulence class '" + parts[1] + "'",
                    "name one from " + centre + "/1 to " + centre + "/" + strata.size() + "; 'asis check' lists them");
        }
        return new Pick(centre + "/" + number, List.of(strata.get(number - 1)));
    }
}
