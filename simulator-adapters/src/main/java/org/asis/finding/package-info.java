/**
 * Internal: words what users should know. A finding is a warning or a note as data, with a code and named figures, and
 * its message comes from a template in wording.properties.
 */
package org.asis.finding;
