/** Internal: what several packages ask of the operating system about files, threads and processes. */
package org.asis.system;
