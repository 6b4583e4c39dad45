/**
 * The one loop that drives a campaign's stages. A runner gets its runs made: by workers for a campaign, or on the spot
 * for a study.
 */
package org.asis.loop;
