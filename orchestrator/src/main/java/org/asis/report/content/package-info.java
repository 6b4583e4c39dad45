/** Decides which sections a report has, and what they say. Provenance is what it takes to get a result again. */
package org.asis.report.content;
