/** Internal: reads and checks a campaign file. */
package org.asis.campaign.file;
