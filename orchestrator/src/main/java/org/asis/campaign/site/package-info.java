/** Internal: reads the site, which is the long-term climate of wind and turbulence, and cuts it into strata. */
package org.asis.campaign.site;
