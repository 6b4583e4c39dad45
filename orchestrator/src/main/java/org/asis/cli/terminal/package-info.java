/** The user's terminal: results, messages and the progress bar, and what happens on Ctrl-C or another signal. */
package org.asis.cli.terminal;
