/**
 * Finished runs in the form that the statistics take. A sample is one channel's peaks in all the runs, with the weight
 * of each run. The runs are those of a campaign or of a database.
 */
package org.asis.sample;
