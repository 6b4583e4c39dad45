/**
 * What a stage is: a part of a campaign that plans runs and takes their results. A batch is the runs that it plans at
 * once.
 */
package org.asis.stage;
