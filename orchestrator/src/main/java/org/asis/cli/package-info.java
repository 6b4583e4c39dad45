/** Internal: the command line. */
package org.asis.cli;
