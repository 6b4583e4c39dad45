/** Internal: reads a campaign file into checked settings. A section is a top-level key with all that it holds. */
package org.asis.campaign.file;
