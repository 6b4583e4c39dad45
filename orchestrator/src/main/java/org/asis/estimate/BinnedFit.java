package org.asis.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.asis.model.Sample;

/** Fits a Gumbel or GEV curve to each stratum's run maxima, and weights the curves by p_b. */
final class BinnedFit implements TailFitter {
    private final Sample sample;
    private final Workflow workflow;
    private final StratumMaxima maxima;

    private record Part(Gev gev) implements Mixture.Part {
        @Override
        public double survivalProbability(double load) {
            return gev.survivalProbability(load);
        }

        @Override
        public double loadAt(double survivalProbability) {
            return gev.inverseSurvivalProbability(survivalProbability);
        }

        @Override
        public Optional<String> caveat() {
            return GevRegression.caveatOf(gev);
        }
    }

    BinnedFit(Sample sample, Workflow workflow) {
        this.sample = sample;
        this.workflow = workflow;
        this.maxima = new StratumMaxima(sample);
    }

    @Override
    public Tail fit(Resample resample) throws FitException {
        List<Mixture.Part> parts = new ArrayList<>();
        double smallestPeak = Double.POSITIVE_INFINITY;
        for (int stratum = 0; stratum < sample.design().strata().size(); stratum++) {
            StratumMaxima.Curve curve = maxima.fit(stratum, workflow, resample);
            parts.add(new Part(curve.gev()));
            smallestPeak = Math.min(smallestPeak, curve.smallestPeak());
        }
        return new Mixture(sample.design(), parts, sample.runSeconds(), smallestPeak);
    }
}
