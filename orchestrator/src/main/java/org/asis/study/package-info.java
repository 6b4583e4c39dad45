/**
 * Measures how good a campaign's estimates are. A repeat is the whole campaign with another seed. A case is one
 * allocation, extrapolation and budget. The truth is the known value that the estimates are held against.
 */
package org.asis.study;
