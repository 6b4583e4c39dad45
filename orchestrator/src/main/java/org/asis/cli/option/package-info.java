/** Flags that several commands share, and groups of flags that belong together. */
package org.asis.cli.option;
