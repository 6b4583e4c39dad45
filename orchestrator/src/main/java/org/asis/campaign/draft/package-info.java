/** Internal: writes a draft, the first campaign file for a deck or a database, with guesses for the user to check. */
package org.asis.campaign.draft;
