import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.asis.allocate.Allocator;
import org.asis.allocate.AsisAllocator;
import org.asis.allocate.Baseline;
import org.asis.allocate.Plan;
import org.asis.allocate.Planner;
import org.asis.allocate.RunWeights;
import org.asis.allocate.Tally;
import org.asis.estimate.Exceedance;
import org.asis.estimate.Extrapolation;
import org.asis.estimate.Interval;
import org.asis.estimate.LoadEstimate;
import org.asis.model.IecClass;
import org.asis.model.Sample;
import org.asis.model.Stratum;
import org.asis.model.TenMinutes;
import org.asis.model.WindBin;

/** An adaptive campaign with a simulator of its own, through the asis library. See docs/development/library.md. */
public final class AdaptiveCampaign {
    private static final int ITERATIONS = 20;
    private static final int BATCH = 110;
    private static final int CHANNELS = 1;
    private static final int TOP_PEAKS = 20;
    private static final double EXPLORATION = 0.25;
    private static final double CONFIDENCE = 0.9;
    private static final int DRAWS = 500;
    private static final double LOAD = 80_000;

    private AdaptiveCampaign() {}

    public static void main(String[] args) {
        // Bins of 2 m/s around 4, 6, ... 24 m/s.
        List<Stratum> strata = IntStream.rangeClosed(2, 12)
                .mapToObj(i -> WindBin.around(2 * i, 2).toStratum(IecClass.I.climate()))
                .toList();
        Sample sample = runCampaign(strata, new SplittableRandom(1));
        for (int stratum = 0; stratum < strata.size(); stratum++) {
            print(
                    "%2.0f m/s: %3d runs",
                    windOf(strata.get(stratum)), sample.design().runsIn(stratum));
        }
        printEstimates(sample);
    }

    /** The largest load of one ten-minute run, in kN-m. Put your solver here. This one draws from a Gumbel. */
    private static double simulate(double wind, RandomGenerator random) {
        double location = 40_000 + 1500 * wind;
        double scale = 1000 + 100 * wind;
        return location - scale * Math.log(-Math.log(random.nextDouble()));
    }

    private static Sample runCampaign(List<Stratum> strata, RandomGenerator random) {
        int[] capacities = new int[strata.size()];
        Arrays.fill(capacities, Integer.MAX_VALUE);
        Tally tally = Tally.of(strata, capacities, CHANNELS, TOP_PEAKS);
        List<Plan> plans = new ArrayList<>();
        double[] peaks = new double[ITERATIONS * BATCH];
        int run = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            // The first batch has no peaks to go by.
            Allocator allocator = iteration == 0 ? Baseline.UNIFORM : AsisAllocator.of(EXPLORATION);
            Plan plan = Planner.plan(allocator, tally, BATCH, random);
            plans.add(plan);
            tally.addPlan(plan);
            // By iteration and then by stratum, which is the order in which RunWeights weighs the runs.
            for (int stratum = 0; stratum < strata.size(); stratum++) {
                int first = run;
                while (run < first + plan.runsIn(stratum)) {
                    peaks[run++] = simulate(windOf(strata.get(stratum)), random);
                }
                tally.addPeaks(0, stratum, peaks, first, run);
            }
        }
        return Sample.of(RunWeights.design(tally, plans), TenMinutes.SECONDS, peaks);
    }

    private static void printEstimates(Sample sample) {
        Interval poe = Exceedance.interval(sample, LOAD, CONFIDENCE);
        print("POE of %.0f kN-m: %.5f (%.5f to %.5f)", LOAD, Exceedance.poe(sample, LOAD), poe.low(), poe.high());

        double rare = TenMinutes.poeOfReturnPeriod(50);
        Extrapolation method = Extrapolation.auto(DRAWS);
        LoadEstimate estimate = method.loads(sample, List.of(rare), CONFIDENCE).get(0);
        if (estimate instanceof LoadEstimate.Fitted fitted) {
            Interval load = fitted.interval();
            print("50-year load: %.0f kN-m (%.0f to %.0f)", fitted.load(), load.low(), load.high());
            method.caveats(sample, rare).forEach(caveat -> print("Mind that %s.", caveat));
        } else if (estimate instanceof LoadEstimate.Failed failed) {
            print("There is no 50-year load: %s.", failed.reason());
        }
    }

    private static double windOf(Stratum stratum) {
        return stratum.conditions().get(Stratum.WIND);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
