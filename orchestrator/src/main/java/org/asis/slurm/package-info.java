/** Internal: Slurm as the engine that starts a campaign's workers. */
package org.asis.slurm;
