/** Internal: text files and tables as people save them, and the error that reports bad input. */
package org.asis.input;
