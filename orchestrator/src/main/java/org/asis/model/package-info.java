/**
 * Wind climates, strata, channels and samples. Every class is immutable, and safe to share among threads.
 *
 * <p>A {@link org.asis.model.WindBin} and a {@link org.asis.model.WindClimate} give a {@link org.asis.model.Stratum}. A
 * {@link org.asis.model.Design} says how runs were drawn from the strata, and a {@link org.asis.model.Sample} adds one
 * channel's peaks. Every estimate starts from a sample.
 */
package org.asis.model;
