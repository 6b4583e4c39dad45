/** Internal: reads a campaign file into checked settings. A section is a top-level key, and each has a reader. */
package org.asis.campaign.file;
