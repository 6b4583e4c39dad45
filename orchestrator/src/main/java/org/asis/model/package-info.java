/** Library: wind climates, strata, channels and samples. Every class is immutable, and safe to share among threads. */
package org.asis.model;
