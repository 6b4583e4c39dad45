package org.asis.simulator.toy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.asis.input.Decimals;
import org.asis.input.Wording;
import org.asis.peaks.OutputChannel;
import org.asis.peaks.PeakColumn;
import org.asis.peaks.RunField;
import org.asis.peaks.Window;
import org.asis.simulator.Recipe;
import org.asis.simulator.RunRequest;
import org.asis.simulator.RunResult;
import org.asis.simulator.ShortRun;
import org.asis.simulator.Simulator;
import org.asis.wind.Blend;

/** Flies a toy turbine through a field: a fresh one for an ordinary run, and a blend of donors for a short one. */
final class ToySimulator implements Simulator {
    /** Donors are cheap to make again, so they are all dropped when there are so many, as in a study of many campaigns. */
    private static final int MOST_DONORS = 8192;

    private static final int STEPS_PER_SAMPLE = (int) Math.round(Field.STEP / Turbine.STEP);

    private record Pool(long campaignSeed, int stratum) {}

    private final ToySpec spec;
    private final List<PeakColumn> columns = new ArrayList<>();
    private final int[][] sources;
    private final Map<Map<String, Double>, Field> fields = new ConcurrentHashMap<>();
    private final Map<Pool, List<double[][]>> pools = new ConcurrentHashMap<>();

    ToySimulator(ToySpec spec) {
        this.spec = spec;
        this.sources = spec.channels().stream()
                .map(channel -> channel.sources().stream()
                        .mapToInt(ToySimulator::outputOf)
                        .toArray())
                .toArray(int[][]::new);
        for (int channel = 0; channel < sources.length; channel++) {
            String name = spec.channels().get(channel).name();
            String unit = Turbine.OUTPUTS.get(sources[channel][0]).unit();
            columns.addAll(List.of(new PeakColumn(name, false, unit), new PeakColumn(name, true, unit)));
        }
    }

    private static int outputOf(String name) {
        List<String> outputs = ToySpec.outputs();
        return IntStream.range(0, outputs.size())
                .filter(index -> outputs.get(index).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public RunResult run(RunRequest request) throws InterruptedException {
        request.pause(spec.delay(), spec.longestDelay());
        Field field = fields.computeIfAbsent(request.conditions(), unseen -> fieldOf(request));
        Window window = Objects.requireNonNullElse(request.window(), spec.window());
        ShortRun shortRun = request.shortRun();
        Recorder recorder = new Recorder(columns, sources, window, shortRun != null && shortRun.traced());
        if (shortRun == null) {
            fly(request.wind(), field.toSeries(field.coefficients(request.seed())), 0, window, recorder);
        } else {
            Recipe recipe = shortRun.recipe();
            long seed = request.campaignSeed();
            List<Blend> blends =
                    List.of(recipe.blend(seed, 0, field.frequencies()), recipe.blend(seed, 1, field.frequencies()));
            double[][] wind = field.toSeries(field.blend(blends, donors(request, field, recipe)::get));
            fly(request.wind(), wind, recipe.azimuth(seed), window, recorder);
        }
        return recorder.result(request);
    }

    private Field fieldOf(RunRequest request) {
        double normal = spec.turbine().intensity * (0.75 * request.wind() + 5.6);
        double sigma = Double.isNaN(request.turbulence()) ? normal : request.turbulence();
        return new Field(request.wind(), sigma, spec.window().duration());
    }

    private List<double[][]> donors(RunRequest request, Field field, Recipe recipe) {
        int needed = recipe.moves().stream().mapToInt(Recipe.Move::donors).max().orElseThrow();
        Pool pool = new Pool(request.campaignSeed(), request.stratum());
        List<double[][]> known = pools.getOrDefault(pool, List.of());
        if (known.size() >= needed) {
            return known;
        }
        List<double[][]> more = new ArrayList<>(known);
        while (more.size() < needed) {
            more.add(field.aligned(field.coefficients(Recipe.donorSeed(pool.campaignSeed, pool.stratum, more.size()))));
        }
        if (pools.values().stream().mapToInt(List::size).sum() > MOST_DONORS) {
            pools.clear();
        }
        pools.put(pool, more);
        return more;
    }

    /** The first block starts at the field's time 0. */
    private void fly(double meanWind, double[][] wind, double azimuth, Window window, Recorder recorder) {
        int last = wind[0].length - 1;
        int first = -(int) Math.round(window.transientTime() / Turbine.STEP);
        double[] averages = new double[Field.AVERAGES];
        double[] outputs = new double[Turbine.OUTPUTS.size()];
        Turbine turbine =
                new Turbine(spec.turbine(), meanWind, wind[0][Math.floorDiv(first, STEPS_PER_SAMPLE) & last], azimuth);
        int step = first;
        for (int block = -1; block < window.blocks(); block++) {
            for (long end = Math.round((block + 1) * window.block() / Turbine.STEP); step < end; step++) {
                int sample = Math.floorDiv(step, STEPS_PER_SAMPLE);
                double share = (step - sample * STEPS_PER_SAMPLE) * (1.0 / STEPS_PER_SAMPLE);
                for (int average = 0; average < averages.length; average++) {
                    double before = wind[average][sample & last];
                    averages[average] = before + share * (wind[average][(sample + 1) & last] - before);
                }
                turbine.advance(averages, outputs);
                recorder.record(block, outputs);
            }
        }
    }

    @Override
    public List<PeakColumn> columns() {
        return Collections.unmodifiableList(columns);
    }

    @Override
    public int blocksPerRun() {
        return spec.window().blocks();
    }

    @Override
    public Map<String, String> identity() {
        Map<String, String> identity = new TreeMap<>(OutputChannel.identityOf(spec.channels()));
        identity.put("simulator.type", "toy");
        identity.put("simulator.turbine", Wording.keyword(spec.turbine()));
        identity.put("run.block", Decimals.format(spec.window().block()));
        return identity;
    }

    @Override
    public boolean takesAxis(String name) {
        return name.equals(RunField.TURBULENCE.heading());
    }

    @Override
    public void requireShortRuns(String place) {}
}
