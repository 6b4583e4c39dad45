/** Makes the report of an output folder from its stored runs, and holds it against the stored result. */
package org.asis.report;
