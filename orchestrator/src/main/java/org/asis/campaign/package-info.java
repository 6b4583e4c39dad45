/**
 * Internal: a campaign's checked settings. A campaign makes runs in strata of wind to estimate the extreme loads of
 * some channels, each the largest or smallest values of one output. A POE is a load's probability of exceedance in ten
 * minutes.
 */
package org.asis.campaign;
