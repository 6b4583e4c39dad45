/**
 * The model behind the default fit, {@code auto}. This package is <b>internal</b>: its types are public only for
 * {@code org.asis.estimate}, and the library's promise of compatibility does not cover them.
 *
 * <p>In stratum b, of probability p_b, F_b(x) is the distribution of the ten-minute maximum load x. Its <em>reduced
 * variate</em> is t = -ln(-ln F_b), and its <em>curve</em> is x against t. The <em>log slope</em> is s(t) = ln(dx/dt), and
 * the <em>shape</em> is ds/dt, which is 0 for a Gumbel tail and positive for a heavier one. A <em>reading</em> is a
 * measurement of s. A <em>form</em> is a textbook course of s, a <em>departure</em> a random deviation from it, and the
 * <em>roughness</em> the size of that among ordinary loads, the <em>body</em>. The <em>edge</em> is where the runs end.
 *
 * <p>A constant marked "tuned" has no derivation. It was set as the model was tried on the tuning populations, which are
 * synthetic loads with known true values. docs/theory/default-fit.md states the whole model, and lists the constants.
 */
package org.asis.estimate.tail;
