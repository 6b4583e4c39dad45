package org.asis.climb;

final class Tune {
    static double of(String k, double v) {
        return Double.parseDouble(System.getProperty(k, "" + v));
    }
}
