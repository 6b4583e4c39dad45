package org.asis.campaign;

import java.util.List;

/** The {@code estimate} keys. {@code methods} has every fit that could have been asked for. */
public record Estimation(List<Target> targets, Method method, List<Method> methods, double confidence) {
    public Estimation with(Method other) {
        return new Estimation(targets, other, methods, confidence);
    }

    public Estimation with(List<Target> others) {
        return new Estimation(others, method, methods, confidence);
    }
}
