/** Internal: writes a first campaign file for a deck or a database. */
package org.asis.campaign.draft;
