package org.asis.campaign.file;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asis.allocate.Allocator;
import org.asis.allocate.AsisAllocator;
import org.asis.allocate.Baseline;
import org.asis.allocate.NeymanAllocator;
import org.asis.allocate.ReturnLevelAllocator;
import org.asis.campaign.Campaign;
import org.asis.campaign.Floors;
import org.asis.campaign.Grid;
import org.asis.input.Decimals;
import org.asis.model.Channel;

/** Reads the {@code allocation} key. */
final class AllocationSection {
    private static final String ASIS = "asis";
    private static final String NEYMAN = "neyman";
    private static final String RETURN_LEVEL = "return-level";
    private static final List<String> ADAPTIVE = List.of(ASIS, NEYMAN, RETURN_LEVEL);
    private static final Map<String, String> EXPLORATION = Map.of(NEYMAN, "0.02", RETURN_LEVEL, "0.2");
    private static final int MAX_BATCH = 1_000_000;

    private AllocationSection() {}

    static List<String> methods() {
        return Stream.concat(ADAPTIVE.stream(), Arrays.stream(Baseline.values()).map(Campaign::keyword))
                .toList();
    }

    static Campaign.Allocation allocation(
            Setting allocation, Grid grid, List<Channel> channels, Campaign.Estimate estimate) {
        allocation.section("method", "initial", "batch", "exploration", "topPeaks", "lookAhead", "channels", "floors");

        String method = allocation.get("method").or(ASIS).choice(methods());

        double exploration = allocation
                .get("exploration")
                .or(EXPLORATION.getOrDefault(method, "0.25"))
                .number(
                        share -> share >= 1e-6 && share <= 1,
                        "a number above 0 and at most 1, since every bin must keep a chance of runs");
        // A run in each class gives a bin about as many as it has without classes.
        int initial =
                allocation.get("initial").or(grid.hasTurbulence() ? "1" : "6").whole(1, MAX_BATCH);
        int batch = allocation.get("batch").or("20").whole(1, MAX_BATCH);
        int topPeaks =
                allocation.get("topPeaks").or(method.equals(ASIS) ? "5" : "40").whole(1, 100_000);
        List<Integer> steering = steering(allocation.get("channels"), channels);
        Map<Grid.Pick, Integer> floors = floors(allocation.get("floors"), grid, batch);
        String floorsInWords = inWords(floors);
        List<Double> poes =
                estimate.targets().stream().map(Campaign.Target::poe).toList();
        // With no load to narrow, return-level has only POEs to steer for.
        Allocator allocator = switch (method.equals(RETURN_LEVEL) && poes.isEmpty() ? NEYMAN : method) {
            case ASIS -> AsisAllocator.of(exploration);
            case NEYMAN -> NeymanAllocator.of(orientedLoads(estimate, channels, steering), topPeaks, exploration);
            case RETURN_LEVEL -> ReturnLevelAllocator.of(poes, exploration);
            default -> Baseline.valueOf(method.toUpperCase(Locale.ROOT).replace('-', '_'));
        };
        String description = "method " + method + ", initial " + initial + ", batch " + batch
                + (ADAPTIVE.contains(method)
                        ? ", exploration " + Decimals.format(exploration)
                                + (allocator instanceof ReturnLevelAllocator ? "" : ", topPeaks " + topPeaks)
                                + inWords(steering, channels)
                        : "")
                + floorsInWords;
        return new Campaign.Allocation(
                method,
                description,
                floorsInWords.isEmpty()
                        ? allocator
                        : Floors.of(allocator, floors, grid.cells().size(), batch),
                initial,
                batch,
                topPeaks,
                lookAhead(allocation.get("lookAhead").or("1")),
                steering);
    }

    private static String inWords(Map<Grid.Pick, Integer> floors) {
        return floors.entrySet().stream()
                .filter(floor -> floor.getValue() > 0)
                .map(floor ->
                        ", floor " + floor.getValue() + " at " + floor.getKey().inWords())
                .collect(Collectors.joining());
    }

    private static String inWords(List<Integer> steering, List<Channel> channels) {
        return steering.size() == channels.size()
                ? ""
                : steering.stream()
                        .map(channel -> ChannelReference.label(channels.get(channel)))
                        .collect(Collectors.joining(" and ", ", steered for ", ""));
    }

    private static List<List<Double>> orientedLoads(
            Campaign.Estimate estimate, List<Channel> channels, List<Integer> steering) {
        return steering.stream()
                .map(channel -> estimate.loads().get(channel).stream()
                        .map(channels.get(channel).extreme()::orient)
                        .toList())
                .toList();
    }

    private static List<Integer> steering(Setting names, List<Channel> channels) {
        Set<Integer> chosen = new TreeSet<>();
        names.list().forEach(item -> chosen.addAll(ChannelReference.resolve(item.text(), item, channels)));
        return chosen.isEmpty() ? IntStream.range(0, channels.size()).boxed().toList() : List.copyOf(chosen);
    }

    private static Map<Grid.Pick, Integer> floors(Setting byWind, Grid grid, int batch) {
        Map<Grid.Pick, Integer> floors = new TreeMap<>(
                Comparator.comparing((Grid.Pick pick) -> pick.strata().get(0)).thenComparing(Grid.Pick::key));
        byWind.named().forEach((wind, floor) -> {
            if (floors.put(grid.pick(wind, floor.place()), floor.or("0").whole(0, MAX_BATCH)) != null) {
                throw floor.fault("this bin is given twice", "write its wind speed the same way each time");
            }
        });
        long total = floors.values().stream().mapToLong(floor -> floor).sum();
        if (total >= batch) {
            throw byWind.fault(
                    "the floors take " + total + " runs of a batch of " + batch
                            + ", and every bin must keep a chance of runs",
                    "lower them, or raise allocation.batch above " + total);
        }
        return floors;
    }

    private static OptionalInt lookAhead(Setting setting) {
        if ("auto".equalsIgnoreCase(setting.scalar())) {
            return OptionalInt.empty();
        }
        return OptionalInt.of((int) setting.number(
                n -> n == Math.rint(n) && n >= 1 && n <= 10_000, "auto, or a whole number from 1 to 10000"));
    }
}
