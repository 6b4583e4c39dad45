/** Starts a campaign's workers as Slurm jobs, one worker a job. The demand is how many runs could be made at once. */
package org.asis.slurm;
