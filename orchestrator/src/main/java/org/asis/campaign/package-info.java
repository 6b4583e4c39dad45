/** Internal: a campaign's settings, its loop of plans and results, and studies that repeat it. */
package org.asis.campaign;
