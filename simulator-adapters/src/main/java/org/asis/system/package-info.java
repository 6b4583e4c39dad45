/** Internal: what several packages ask of the operating system. */
package org.asis.system;
