package org.asis.estimate.tail;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.asis.estimate.tail.Neighbours.Known;

/**
 * One stratum's log slope s, given its readings y. For one form and roughness, the prior has a mean m and a covariance K,
 * and the readings have independent normal errors of covariance R. With C = K_yy + R and the gain G = K_sy C⁻¹, exactly:
 * <pre>  mean(s) = m_s + G (y - m_y),   cov(s) = K_ss - G K_ys,   ln L = -((y - m_y)ᵀ C⁻¹ (y - m_y) + ln |C|) / 2</pre>
 * The likelihood L weighs the forms and the roughnesses. "Size" is the index of a roughness.
 */
final class SlopePosterior {
    /** The probability that a stratum has a form of its own, and not the one that the strata share. Tuned. */
    private static final double OWN_FORM = 0.15;
    /** The probability that it has a roughness of its own. Tuned. */
    private static final double OWN_ROUGHNESS = 0.05;
    /** Beyond so many strata both fall in proportion, since a finer grid is no more likely to hold an odd one. Tuned. */
    private static final double FEW_STRATA = 5;
    /** The prior variance of the level where there are readings. It is so large that they alone decide. */
    private static final double VAGUE_VARIANCE = 25;
    /** To save time, the mean leaves out a form and roughness that are less probable than this. */
    private static final double NEGLIGIBLE = 1e-7;

    private static final int FORMS = SlopePrior.FORMS.size();
    private static final int SIZES = SlopePrior.ROUGHNESS.size();

    private final double ownForm;
    private final double ownRoughness;
    /** The share of the readings' mean error that a draw leaves out, since the neighbours also inform the level. */
    private final double levelErrorRemoved;

    private final double[] variates;
    private final double[] readings;
    private final double[] errors;
    private final Known level;
    private final double levelVariate;
    /** By roughness and knot: G, which is what each reading's residual y - m_y adds to the log slope. */
    private final double[][][] gains = new double[SIZES][][];
    /** By roughness and knot: the variance that is left for a given form. */
    private final double[][] variances = new double[SIZES][SlopePrior.KNOTS];
    /** By roughness and form: L, relative to the largest. */
    private final double[][] likelihoods = new double[SIZES][FORMS];
    /** By roughness, averaged over the forms. */
    private final double[] anyForm = new double[SIZES];

    /**
     * First shifts all readings towards the level that the neighbours predict, since a prior on the level would bend the
     * shape too. With no readings the prediction is the log slope at {@code levelVariate}.
     */
    SlopePosterior(List<SlopeReading> seen, Known predicted, double levelVariate, int strata) {
        this.ownForm = OWN_FORM * Math.min(1, FEW_STRATA / strata);
        this.ownRoughness = OWN_ROUGHNESS * Math.min(1, FEW_STRATA / strata);
        Known own = SlopeReading.mean(seen, SlopeReading::logSlope);
        double gap = predicted.value() - own.value();
        // λ = v / (v + v_predicted + max(0, gap² - v)), so a stratum that is unlike its neighbours moves little.
        double pull = own.isKnown()
                ? own.variance() / (own.variance() + predicted.variance() + Math.max(0, gap * gap - own.variance()))
                : 0;
        // The shift leaves 1 - λ of the variance v of the mean reading.
        this.levelErrorRemoved = 1 - Math.sqrt(1 - pull);
        this.variates = seen.stream().mapToDouble(SlopeReading::variate).toArray();
        this.readings = seen.stream()
                .mapToDouble(reading -> reading.logSlope() + pull * gap)
                .toArray();
        this.errors = seen.stream()
                .mapToDouble(reading -> Math.sqrt(reading.variance()))
                .toArray();
        this.level = own.isKnown() ? new Known(own.value(), VAGUE_VARIANCE) : predicted;
        this.levelVariate = levelVariate;
        double[][] residuals = SlopePrior.FORMS.stream()
                .map(form -> residuals(priorMean(form)))
                .toArray(double[][]::new);
        double largest = Double.NEGATIVE_INFINITY;
        for (int size = 0; size < SIZES; size++) {
            condition(size, residuals);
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
        double[] mean = new double[SlopePrior.KNOTS];
        Arrays.setAll(mean, knot -> form.logSlopes[knot] + shift);
        return mean;
    }

    private double[] residuals(double[] logSlopes) {
        double[] residuals = new double[readings.length];
        Arrays.setAll(residuals, i -> readings[i] - SlopePrior.interpolate(logSlopes, variates[i]));
        return residuals;
    }

    /** Fills in one roughness's gains and log likelihoods. */
    private void condition(int size, double[][] residuals) {
        int count = readings.length;
        gains[size] = new double[SlopePrior.KNOTS][count];
        Arrays.setAll(variances[size], knot -> covariance(size, knot, SlopePrior.variateAt(knot)));
        if (count == 0) {
            return;
        }
        double[][] withKnots = new double[count][SlopePrior.KNOTS];
        double[][] amongReadings = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int knot = 0; knot < SlopePrior.KNOTS; knot++) {
                withKnots[i][knot] = covariance(size, knot, variates[i]);
            }
            for (int j = 0; j <= i; j++) {
                amongReadings[i][j] =
                        SlopePrior.interpolate(withKnots[i], variates[j]) + (i == j ? errors[i] * errors[i] : 0);
                amongReadings[j][i] = amongReadings[i][j];
            }
        }
        CholeskyDecomposition cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(amongReadings, false));
        // G = K_sy C⁻¹
        gains[size] = cholesky.getSolver()
                .solve(new Array2DRowRealMatrix(withKnots, false))
                .transpose()
                .getData();
        for (int i = 0; i < count; i++) {
            for (int knot = 0; knot < SlopePrior.KNOTS; knot++) {
                // cov(s) = K_ss - G K_ys
                variances[size][knot] -= gains[size][knot][i] * withKnots[i][knot];
            }
        }
        RealMatrix inverse = cholesky.getSolver().getInverse();
        double logDeterminant = Math.log(cholesky.getDeterminant());
        for (int form = 0; form < FORMS; form++) {
            // ln L = -((y - m_y)ᵀ C⁻¹ (y - m_y) + ln |C|) / 2
            likelihoods[size][form] = -(dot(residuals[form], inverse.operate(residuals[form])) + logDeterminant) / 2;
        }
    }

    private double covariance(int size, int knot, double variate) {
        double body = SlopePrior.ROUGHNESS.get(size).size();
        // K = var(level) + ρ² K_BODY + K_TAIL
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

    /** The likelihood of the readings if the strata share this roughness and form, from which this one may differ. */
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

    /** The log slopes at any number of standard deviations from their mean, given P(f, ρ) of each shared choice. */
    DoubleFunction<double[]> aroundMean(double[] shared) {
        // The probability of each shared choice with this stratum's likelihood divided out, and its two margins.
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
                double ownFormPrior = ownForm * SlopePrior.FORMS.get(form).probability;
                double probability = likelihoods[size][form]
                        * ((1 - ownRoughness) * ((1 - ownForm) * others[size][form] + ownFormPrior * bySize[size])
                                + ownRoughness
                                        * SlopePrior.ROUGHNESS.get(size).probability()
                                        * ((1 - ownForm) * byForm[form] + ownFormPrior * all));
                if (probability > NEGLIGIBLE) {
                    double[] logSlopes = priorMean(SlopePrior.FORMS.get(form));
                    correct(logSlopes, size, residuals(logSlopes));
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

    private void correct(double[] logSlopes, int size, double[] residuals) {
        for (int knot = 0; knot < logSlopes.length; knot++) {
            // s += G (y - s_y)
            logSlopes[knot] += dot(gains[size][knot], residuals);
        }
    }

    /** Draws the log slopes, by conditioning a draw from the prior. {@code tailNormals} give its departure in the tail. */
    double[] draw(int sharedSize, int sharedForm, double[] tailNormals, RandomGenerator random) {
        int size = Categorical.pick(
                SIZES,
                each -> withSize(each, sharedSize, sharedForm),
                random.nextDouble() * likelihood(sharedSize, sharedForm));
        double shared = (1 - ownForm) * likelihoods[size][sharedForm];
        double beyondShared = random.nextDouble() * (shared + ownForm * anyForm[size]) - shared;
        int form = beyondShared < 0
                ? sharedForm
                : Categorical.pick(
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
        double[] residuals = residuals(logSlopes);
        addNoise(residuals, random);
        correct(logSlopes, size, residuals);
        return logSlopes;
    }

    private void addNoise(double[] residuals, RandomGenerator random) {
        double common = 0;
        double precision = 0;
        for (int i = 0; i < residuals.length; i++) {
            double normal = random.nextGaussian();
            residuals[i] += errors[i] * normal;
            common += normal / errors[i];
            precision += 1 / (errors[i] * errors[i]);
        }
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] -= levelErrorRemoved * common / precision;
        }
    }
}
