/** Library: decides how many runs each stratum gets next, and what each run then weighs. */
package org.asis.allocate;
