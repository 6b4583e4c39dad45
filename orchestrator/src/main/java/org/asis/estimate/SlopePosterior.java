package org.asis.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One stratum's log slope, given its readings. For a form and a roughness the prior is Gaussian and so are the readings, so
 * their likelihood and the posterior are exact.
 */
final class SlopePosterior {
    /**
     * How probable it is that a stratum has a form, or a roughness, of its own, and not the one that the strata share. That holds
     * up to {@link #FEW_STRATA}. More of them lie closer together, and are no more likely to hold an odd one.
     */
    private static final double OWN_FORM = 0.15;

    private static final double OWN_ROUGHNESS = 0.05;
    private static final double FEW_STRATA = 5;
    private static final double VAGUE_VARIANCE = 25;
    private static final double NEGLIGIBLE = 1e-7;
    private static final int FORMS = SlopePrior.FORMS.size();
    private static final int SIZES = SlopePrior.ROUGHNESS.size();

    private final double ownForm;
    private final double ownRoughness;
    /** How much of the noise that the readings have in common is taken out by the neighbours. */
    private final double calmed;

    private final double[] variates;
    private final double[] readings;
    private final double[] noises;
    private final Neighbours.Known level;
    private final double levelVariate;
    /** By roughness and knot: what each reading's surprise adds to the log slope. */
    private final double[][][] gains = new double[SIZES][][];
    /** By roughness and knot: the variance that is left for a given form. */
    private final double[][] variances = new double[SIZES][SlopePrior.KNOTS];
    /** By roughness and form, relative to the largest. */
    private final double[][] likelihoods = new double[SIZES][FORMS];
    /** By roughness, averaged over the forms. */
    private final double[] anyForm = new double[SIZES];

    /**
     * Conditions on a stratum's readings, which are first shifted towards the level that its neighbours predict, by as much as their
     * own level is in doubt. A prior on the level would bend the shape too. A stratum that is clearly unlike its neighbours is held to
     * them less. With no readings the prediction is the log slope at {@code levelVariate}.
     */
    SlopePosterior(List<SlopeReading> seen, Neighbours.Known predicted, double levelVariate, int strata) {
        this.ownForm = OWN_FORM * Math.min(1, FEW_STRATA / strata);
        this.ownRoughness = OWN_ROUGHNESS * Math.min(1, FEW_STRATA / strata);
        Neighbours.Known own = SlopeReading.mean(seen, SlopeReading::logSlope);
        double gap = predicted.value() - own.value();
        double pull = own.isKnown()
                ? own.variance() / (own.variance() + predicted.variance() + Math.max(0, gap * gap - own.variance()))
                : 0;
        this.calmed = 1 - Math.sqrt(1 - pull);
        this.variates = seen.stream().mapToDouble(SlopeReading::variate).toArray();
        this.readings = seen.stream()
                .mapToDouble(reading -> reading.logSlope() + pull * gap)
                .toArray();
        this.noises = seen.stream()
                .mapToDouble(reading -> Math.sqrt(reading.variance()))
                .toArray();
        this.level = own.isKnown() ? new Neighbours.Known(own.value(), VAGUE_VARIANCE) : predicted;
        this.levelVariate = levelVariate;
        double[][] surprises = SlopePrior.FORMS.stream()
                .map(form -> surprises(priorMean(form)))
                .toArray(double[][]::new);
        double largest = Double.NEGATIVE_INFINITY;
        for (int size = 0; size < SIZES; size++) {
            condition(size, surprises);
            largest = Math.max(largest, StatUtils.max(likelihoods[size]));
        }
        for (int size = 0; size < SIZES; size++) {
            for (int form = 0; form < FORMS; form++) {
                likelihoods[size][form] = Math.exp(likelihoods[size][form] - largest);
                anyForm[size] += SlopePrior.FORMS.get(form).probability * likelihoods[size][form];
            }
        }
    }

    private double[] priorMean(SlopePrior.Form form) {
        double shift = level.value() - SlopePrior.interpolate(form.logSlopes, levelVariate);
        double[] mean = form.logSlopes.clone();
        for (int knot = 0; knot < mean.length; knot++) {
            mean[knot] += shift;
        }
        return mean;
    }

    private double[] surprises(double[] logSlopes) {
        double[] surprises = new double[readings.length];
        for (int i = 0; i < surprises.length; i++) {
            surprises[i] = readings[i] - SlopePrior.interpolate(logSlopes, variates[i]);
        }
        return surprises;
    }

    /** Fills in one roughness's gains and log likelihoods. */
    private void condition(int size, double[][] surprises) {
        int count = readings.length;
        gains[size] = new double[SlopePrior.KNOTS][count];
        Arrays.setAll(variances[size], knot -> covariance(size, knot, SlopePrior.variateAt(knot)));
        if (count == 0) {
            return;
        }
        double[][] withKnots = new double[count][SlopePrior.KNOTS];
        double[][] among = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int knot = 0; knot < SlopePrior.KNOTS; knot++) {
                withKnots[i][knot] = covariance(size, knot, variates[i]);
            }
            for (int j = 0; j <= i; j++) {
                among[i][j] = SlopePrior.interpolate(withKnots[i], variates[j]) + (i == j ? noises[i] * noises[i] : 0);
                among[j][i] = among[i][j];
            }
        }
        CholeskyDecomposition cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(among, false));
        gains[size] = cholesky.getSolver()
                .solve(new Array2DRowRealMatrix(withKnots, false))
                .transpose()
                .getData();
        for (int i = 0; i < count; i++) {
            for (int knot = 0; knot < SlopePrior.KNOTS; knot++) {
                variances[size][knot] -= gains[size][knot][i] * withKnots[i][knot];
            }
        }
        RealMatrix inverse = cholesky.getSolver().getInverse();
        double logDeterminant = Math.log(cholesky.getDeterminant());
        for (int form = 0; form < FORMS; form++) {
            likelihoods[size][form] = -(dot(surprises[form], inverse.operate(surprises[form])) + logDeterminant) / 2;
        }
    }

    private double covariance(int size, int knot, double variate) {
        double body = SlopePrior.ROUGHNESS.get(size).size();
        return level.variance()
                + body * body * SlopePrior.BODY.covariance(knot, variate)
                + SlopePrior.TAIL.covariance(knot, variate);
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** The likelihood of the readings if the strata share this roughness and form, which this one may leave. */
    double likelihood(int sharedSize, int sharedForm) {
        double sum = 0;
        for (int size = 0; size < SIZES; size++) {
            sum += withSize(size, sharedSize, sharedForm);
        }
        return sum;
    }

    private double withSize(int size, int sharedSize, int sharedForm) {
        double prior = ownRoughness * SlopePrior.ROUGHNESS.get(size).probability()
                + (size == sharedSize ? 1 - ownRoughness : 0);
        return prior * ((1 - ownForm) * likelihoods[size][sharedForm] + ownForm * anyForm[size]);
    }

    /** The log slopes at any number of standard deviations from their mean, given the probability of each shared roughness and, within it, form. */
    DoubleFunction<double[]> aroundMean(double[] shared) {
        // What the other strata say of the shared choice, and its margins.
        double[][] others = new double[SIZES][FORMS];
        double[] bySize = new double[SIZES];
        double[] byForm = new double[FORMS];
        for (int size = 0; size < SIZES; size++) {
            for (int form = 0; form < FORMS; form++) {
                others[size][form] = shared[size * FORMS + form] / likelihood(size, form);
                bySize[size] += others[size][form];
                byForm[form] += others[size][form];
            }
        }
        double all = StatUtils.sum(bySize);
        double[] sums = new double[SlopePrior.KNOTS];
        double[] squares = new double[SlopePrior.KNOTS];
        for (int size = 0; size < SIZES; size++) {
            for (int form = 0; form < FORMS; form++) {
                double anew = ownForm * SlopePrior.FORMS.get(form).probability;
                double probability = likelihoods[size][form]
                        * ((1 - ownRoughness) * ((1 - ownForm) * others[size][form] + anew * bySize[size])
                                + ownRoughness
                                        * SlopePrior.ROUGHNESS.get(size).probability()
                                        * ((1 - ownForm) * byForm[form] + anew * all));
                if (probability > NEGLIGIBLE) {
                    double[] logSlopes = priorMean(SlopePrior.FORMS.get(form));
                    correct(logSlopes, size, surprises(logSlopes));
                    for (int knot = 0; knot < sums.length; knot++) {
                        double offset = logSlopes[knot] - level.value();
                        sums[knot] += probability * offset;
                        squares[knot] += probability * (offset * offset + variances[size][knot]);
                    }
                }
            }
        }
        double[] mean = Arrays.stream(sums).map(sum -> level.value() + sum).toArray();
        Arrays.setAll(squares, knot -> Math.sqrt(Math.max(0, squares[knot] - sums[knot] * sums[knot])));
        return deviations -> MathArrays.ebeAdd(mean, MathArrays.scale(deviations, squares));
    }

    private void correct(double[] logSlopes, int size, double[] surprises) {
        for (int knot = 0; knot < logSlopes.length; knot++) {
            logSlopes[knot] += dot(gains[size][knot], surprises);
        }
    }

    /** Draws the log slopes, by conditioning a draw from the prior. {@code tailNormals} give its departure in the tail. */
    double[] draw(int sharedSize, int sharedForm, double[] tailNormals, RandomGenerator random) {
        int size = Choices.pick(
                SIZES,
                each -> withSize(each, sharedSize, sharedForm),
                random.nextDouble() * likelihood(sharedSize, sharedForm));
        double shared = (1 - ownForm) * likelihoods[size][sharedForm];
        double beyondShared = random.nextDouble() * (shared + ownForm * anyForm[size]) - shared;
        int form = beyondShared < 0
                ? sharedForm
                : Choices.pick(
                        FORMS,
                        each -> SlopePrior.FORMS.get(each).probability * likelihoods[size][each],
                        beyondShared / ownForm);
        double[] logSlopes = priorMean(SlopePrior.FORMS.get(form));
        double[] normals = new double[SlopePrior.KNOTS];
        double offset = Math.sqrt(level.variance()) * random.nextGaussian();
        for (int knot = 0; knot < normals.length; knot++) {
            normals[knot] = random.nextGaussian();
            logSlopes[knot] += offset;
        }
        SlopePrior.BODY.addTo(logSlopes, SlopePrior.ROUGHNESS.get(size).size(), normals);
        SlopePrior.TAIL.addTo(logSlopes, 1, tailNormals);
        double[] surprises = surprises(logSlopes);
        addNoise(surprises, random);
        correct(logSlopes, size, surprises);
        return logSlopes;
    }

    private void addNoise(double[] surprises, RandomGenerator random) {
        double common = 0;
        double precision = 0;
        for (int i = 0; i < surprises.length; i++) {
            double normal = random.nextGaussian();
            surprises[i] += noises[i] * normal;
            common += normal / noises[i];
            precision += 1 / (noises[i] * noises[i]);
        }
        for (int i = 0; i < surprises.length; i++) {
            surprises[i] -= calmed * common / precision;
        }
    }
}
